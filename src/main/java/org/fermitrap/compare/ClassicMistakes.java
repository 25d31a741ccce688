package org.fermitrap.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.HarmonicTrap;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Observable;

/** The mistakes that have no free parameter. One is named only if it gives the failed value within its tolerance. */
final class ClassicMistakes {
    private final Claim claim;
    private final Model model;
    private final Observable observable;
    private final Alternatives other;
    private final MathContext context;
    private final BigDecimal particles;
    private final Optional<BigDecimal> exact;
    private final List<String> found = new ArrayList<>();

    private ClassicMistakes(Claim claim, Alternatives other) {
        this.claim = claim;
        this.other = other;
        model = claim.point().model();
        observable = claim.column().observable();
        context = other.context();
        particles = BigDecimal.valueOf(model.particles());
        exact = other.here(observable);
    }

    static List<String> explaining(Claim claim, Alternatives other) {
        ClassicMistakes mistakes = new ClassicMistakes(claim, other);
        mistakes.tryStatistics();
        mistakes.tryNormalisation();
        mistakes.tryModel();
        return mistakes.found;
    }

    private void attempt(String hint, Optional<BigDecimal> value) {
        if (!found.contains(hint) && other.explains(value)) {
            found.add(hint);
        }
    }

    private void tryStatistics() {
        attempt("other statistics: this is the value for bosons", other.in(m -> m.withXi(Statistics.BOSE.xi())));
        attempt("other statistics: this is the value for fermions", other.in(m -> m.withXi(Statistics.FERMI.xi())));
        String distinguishable = "this is the value for distinguishable particles (Boltzmann statistics)";
        attempt(distinguishable, other.in(m -> m.withXi(Statistics.BOLTZMANN.xi())));
        if (model.trap().coupling().signum() == 0 && observable.isExtensive()) {
            // Without the 1/N!, and at any N.
            attempt(
                    distinguishable,
                    other.in(m -> m.withParticles(1).withXi(Rational.ZERO)).map(particles::multiply));
        }
        attempt("this is the grand-canonical value, not the canonical one", grandCanonical());
    }

    private void tryNormalisation() {
        if (observable.isExtensive() && claim.column().perParticle()) {
            attempt("this is the total, not the value per particle", exact.map(particles::multiply));
        } else if (observable.isExtensive()) {
            attempt(
                    "this is the value per particle, not the total",
                    exact.map(total -> total.divide(particles, context)));
        }
        attempt("the zero-point energy is missing", withoutZeroPoint());
        attempt("the sign is flipped", exact.map(BigDecimal::negate));
        if (observable.isEnergy() && claim.setup().unit().isPresent()) {
            Rational share = claim.column().perParticle() ? Rational.of(1, model.particles()) : Rational.ONE;
            for (Unit unit : Unit.values()) {
                Rational factor =
                        claim.setup().unit().get().in(unit).times(share).over(claim.factor());
                attempt(
                        "another unit: this is the value in " + unit.symbol(),
                        exact.map(factor.round(context.getPrecision())::multiply));
            }
        }
    }

    private void tryModel() {
        for (int d = 1; d <= Limits.DIMENSIONS; d++) {
            int dimensions = d;
            if (d != model.trap().dimensions()) {
                attempt(
                        "another dimension: this is the value for d = " + d,
                        other.in(m -> m.withDimensions(dimensions)));
            }
        }
        if (model.hasCoupling()) {
            attempt(
                    model.trap().centreOfMass()
                            ? "the centre-of-mass factor is missing"
                            : "this includes the centre-of-mass factor",
                    other.in(m -> m.withCentreOfMass(!m.trap().centreOfMass())));
        }
        if (model.hasBeads()) {
            attempt("this is the limit of infinitely many beads", other.in(m -> m.withBeads(HarmonicTrap.EXACT_TIME)));
        }
        GivenTemperature bath = claim.point().bath();
        if (bath.scale().isDimensional() && claim.setup().unit().isEmpty()) {
            GivenTemperature.Scale swapped = bath.scale() == GivenTemperature.Scale.BETA
                    ? GivenTemperature.Scale.TEMPERATURE
                    : GivenTemperature.Scale.BETA;
            attempt(
                    "beta and T are swapped",
                    other.at(() -> new Point(model, new GivenTemperature(swapped, bath.value()))));
        }
    }

    private Optional<BigDecimal> beta() {
        return claim.point().bath().isZero()
                ? Optional.empty()
                : Optional.of(EnergyLine.beta(claim.point(), bits()).midpointDecimal());
    }

    private int bits() {
        return Rounding.bitsFor(context.getPrecision());
    }

    private BigDecimal frequency() {
        return model.quantum(bits()).midpointDecimal();
    }

    private Optional<BigDecimal> withoutZeroPoint() {
        BigDecimal halfD = BigDecimal.valueOf(5L * model.trap().dimensions(), 1);
        BigDecimal each = frequency().multiply(halfD);
        BigDecimal relative = each.multiply(particles);
        BigDecimal total = model.hasCentreOfMassFactor()
                ? relative.subtract(each)
                        .add(model.trap().omega().round(context.getPrecision()).multiply(halfD))
                : relative;
        return exact.flatMap(value -> switch (observable) {
            case U, F -> Optional.of(value.subtract(total, context));
            case F0, UGC -> Optional.of(value.subtract(relative, context));
            case MU -> Optional.of(value.subtract(each, context));
            case LN_Z -> beta().map(beta -> value.add(beta.multiply(total), context));
            case Z -> beta().flatMap(beta -> exp(beta.multiply(total))).map(factor -> value.multiply(factor, context));
            default -> Optional.empty();
        });
    }

    private Optional<BigDecimal> exp(BigDecimal x) {
        if (x.abs().doubleValue() > 1e8) {
            return Optional.empty();
        }
        return Rounding.decide(
                        Exponential.exp(Ball.of(x, 2 * bits() + Integer.SIZE), 2 * bits()), context.getPrecision())
                .map(Decimal::toBigDecimal);
    }

    private Optional<BigDecimal> grandCanonical() {
        return beta().flatMap(beta -> switch (observable) {
            case U -> other.here(Observable.UGC);
            case F -> other.here(Observable.F0);
            case LN_Z ->
                other.here(Observable.F0).map(f0 -> f0.multiply(beta, context).negate());
            case S ->
                other.here(Observable.UGC)
                        .flatMap(u -> other.here(Observable.F0)
                                .map(f0 -> u.subtract(f0).multiply(beta, context)));
            case OCCUPATION -> other.here(Observable.MU).flatMap(mu -> fermiFunction(beta, mu));
            default -> Optional.empty();
        });
    }

    private Optional<BigDecimal> fermiFunction(BigDecimal beta, BigDecimal mu) {
        BigDecimal energy = frequency()
                .multiply(BigDecimal.valueOf(
                        10 * claim.question().level() + 5L * model.trap().dimensions(), 1));
        return exp(energy.subtract(mu).multiply(beta, context))
                .map(odds -> BigDecimal.ONE.divide(odds.add(BigDecimal.ONE, context), context));
    }
}
