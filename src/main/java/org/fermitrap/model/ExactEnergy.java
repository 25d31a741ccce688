package org.fermitrap.model;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;

/**
 * An energy that is known exactly: quanta·w + centre·Ω.
 *
 * @param centre the quanta of a trap's centre of mass. Where there are any, the other quanta are not negative, so the
 *     sum is a fraction only if both terms are.
 */
public record ExactEnergy(Model model, Rational quanta, Rational centre) {
    public static ExactEnergy ofQuanta(Model model, Rational quanta) {
        return new ExactEnergy(model, quanta, Rational.ZERO);
    }

    /** The energy, if it is a fraction. */
    public Optional<Rational> fraction() {
        Optional<Rational> rest = centre.signum() == 0
                ? Optional.of(centre)
                : model.trap().omega().times(centre).exact();
        return quanta.signum() == 0 ? rest : model.exactQuantum().flatMap(w -> rest.map(w.times(quanta)::plus));
    }

    public Decimal round(int digits) {
        Optional<Rational> fraction = fraction();
        if (fraction.isPresent()) {
            return Decimal.of(fraction.get().round(digits), digits);
        }
        return Rounding.ofIrrational(
                bits -> model.quantum(bits)
                        .times(Ball.of(quanta, bits), bits)
                        .plus(
                                centre.signum() == 0
                                        ? Ball.ZERO
                                        : model.trap().omega().times(centre).toBall(bits),
                                bits),
                digits);
    }

    /** In full if it is a finite decimal, and else rounded. */
    public String print(int digits) {
        return fraction()
                .map(exact -> exact.toDecimalString(digits))
                .orElseGet(() -> round(digits).toString());
    }

    public ExactEnergy times(Rational factor) {
        return new ExactEnergy(model, quanta.times(factor), centre.times(factor));
    }
}
