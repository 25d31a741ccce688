package org.fermitrap.model;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;

/**
 * An energy that is known exactly: quanta·w + rest.
 *
 * @param rest in the energy unit of the results
 */
public record ExactEnergy(Model model, Rational quanta, Rational rest) {
    public static ExactEnergy ofQuanta(Model model, Rational quanta) {
        return new ExactEnergy(model, quanta, Rational.ZERO);
    }

    /** The energy, if it is a fraction. */
    public Optional<Rational> fraction() {
        return quanta.signum() == 0
                ? Optional.of(rest)
                : model.exactQuantum().map(w -> w.times(quanta).plus(rest));
    }

    public Decimal round(int digits) {
        Optional<Rational> fraction = fraction();
        if (fraction.isPresent()) {
            return Decimal.of(fraction.get().round(digits), digits);
        }
        return Rounding.ofIrrational(
                bits -> model.quantum(bits).times(Ball.of(quanta, bits), bits).plus(Ball.of(rest, bits), bits), digits);
    }

    /** In full if it is a finite decimal, and else rounded. */
    public String print(int digits) {
        return fraction()
                .map(exact -> exact.toDecimalString(digits))
                .orElseGet(() -> round(digits).toString());
    }

    public ExactEnergy times(Rational factor) {
        return new ExactEnergy(model, quanta.times(factor), rest.times(factor));
    }
}
