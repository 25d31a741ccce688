package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.request.Setting;

/** The mistakes that have no free parameter. None denies a number that the user has stated. */
final class ClassicMistakes {
    static final List<Mistake> ALL = all();

    private final Claim claim;
    private final Model model;
    private final Quantity observable;
    private final Alternatives other;
    private final MathContext context;
    private final BigDecimal particles;

    private ClassicMistakes(Alternatives other) {
        this.other = other;
        claim = other.claim();
        model = claim.point().model();
        observable = claim.column().observable();
        context = other.context();
        particles = BigDecimal.valueOf(model.particles());
    }

    private Optional<BigDecimal> exact() {
        return other.here(observable);
    }

    private static Mistake mistake(
            String hint, Predicate<ClassicMistakes> applies, Function<ClassicMistakes, Optional<BigDecimal>> value) {
        return new Mistake(
                hint,
                other -> Optional.of(new ClassicMistakes(other)).filter(applies).flatMap(value));
    }

    private static Mistake ofModel(String hint, Predicate<ClassicMistakes> applies, UnaryOperator<Model> change) {
        return mistake(hint, applies, at -> at.other.in(change));
    }

    private static Mistake ofFactor(String hint, Predicate<ClassicMistakes> applies, String factor) {
        return mistake(hint, applies, at -> at.exact().map(new BigDecimal(factor)::multiply));
    }

    private static List<Mistake> all() {
        List<Mistake> all = new ArrayList<>();
        addStatistics(all);
        all.add(mistake(
                "this is the total, not the value per particle",
                at -> at.observable.isExtensive() && at.claim.column().perParticle(),
                at -> at.exact().map(at.particles::multiply)));
        all.add(mistake(
                        "this is the value per particle, not the total",
                        at -> at.observable.isExtensive()
                                && at.observable != Quantity.DENSITY
                                && !at.claim.column().perParticle(),
                        at -> at.exact().map(total -> total.divide(at.particles, at.context)))
                .common());
        all.add(mistake(
                "the zero-point energy is missing", ClassicMistakes::isTrap, ClassicMistakes::withoutZeroPoint));
        all.add(mistake(
                        "this is the sum over the particles, not their mean",
                        at -> at.observable == Quantity.R2,
                        at -> at.exact().map(at.particles::multiply))
                .common());
        all.add(mistake(
                        "this is the value on one axis, not the sum over all",
                        at -> at.observable == Quantity.R2 || at.observable == Quantity.W2,
                        at -> at.exact().map(sum -> sum.divide(at.dimensions(), at.context)))
                .common());
        all.add(ofFactor("the sign is flipped", at -> true, "-1"));
        all.add(ofFactor(
                        "half the energy: the kinetic or the potential part is missing",
                        at -> at.observable == Quantity.U && at.isTrap(),
                        "0.5")
                .common());
        all.add(ofFactor(
                "twice the energy: a part is counted twice, or this is the total",
                at -> at.observable.isPartOfU(),
                "2"));
        for (Unit unit : Unit.Kind.ENERGY.units()) {
            all.add(mistake(
                    "another unit: this is the value in " + unit.symbol(),
                    at -> at.observable.isEnergy(),
                    at -> at.inUnit(unit)));
        }
        addModels(all);
        all.addAll(ProfileMistakes.all());
        return List.copyOf(all);
    }

    private static void addStatistics(List<Mistake> all) {
        all.add(ofModel(
                        "exchange has another sign: this is the value for bosons",
                        at -> true,
                        m -> m.withXi(Statistics.BOSE.xi()))
                .common());
        all.add(ofModel(
                        "exchange has another sign: this is the value for fermions",
                        at -> true,
                        m -> m.withXi(Statistics.FERMI.xi()))
                .common());
        String distinguishable = "no exchange: this is the value for distinguishable particles (Boltzmann statistics)";
        all.add(ofModel(distinguishable, at -> true, m -> m.withXi(Statistics.BOLTZMANN.xi()))
                .common());
        // Without the 1/N!, and past the limit on N.
        all.add(mistake(
                distinguishable,
                at -> at.isTrap()
                        && !at.model.hasCoupling()
                        && at.observable.isExtensive()
                        && (at.observable.needsLogarithm() || at.model.particles() > Limits.OTHER_PARTICLES),
                at -> at.other.in(m -> m.withParticles(1).withXi(Rational.ZERO)).map(at.particles::multiply)));
        all.add(mistake(
                "this is the grand-canonical value, not the canonical one",
                at -> true,
                ClassicMistakes::grandCanonical));
        all.add(ofModel(
                "fixed populations: this is the value with equally many particles in each spin state",
                at -> at.model.spinStates() > 1
                        && at.model.populations().species() == 1
                        && at.model.particles() % at.model.spinStates() == 0,
                m -> m.withSpinStates(1)
                        .withPopulations(
                                new Populations(Collections.nCopies(m.spinStates(), m.particles() / m.spinStates())))));
        all.add(ofModel(
                "free spin: this is the value summed over all splits of N",
                at -> at.model.populations().species() > 1,
                m -> m.withParticles(m.particles())
                        .withSpinStates(m.spinStates() * m.populations().species())));
        all.add(ofModel(
                "the species exchange: this is the value for one species of N particles",
                at -> at.model.populations().species() > 1,
                m -> m.withParticles(m.particles())));
        all.add(ofModel(
                "this is the value with two spin states",
                at -> at.isDefault(Setting.SPIN_STATES)
                        && at.model.populations().species() == 1,
                m -> m.withSpinStates(2)));
    }

    private static void addModels(List<Mistake> all) {
        for (int d = 1; d <= Limits.DIMENSIONS; d++) {
            int dimensions = d;
            all.add(ofModel(
                    "another dimension: this is the value for d = " + d,
                    at -> at.isTrap() && at.isDefault(Setting.DIMENSIONS),
                    m -> m.withDimensions(dimensions)));
        }
        all.add(ofModel(
                "the centre-of-mass factor is missing",
                at -> at.model.hasCentreOfMassFactor(),
                m -> m.withCentreOfMass(false)));
        all.add(ofModel(
                "this includes the centre-of-mass factor",
                at -> at.model.hasCoupling() && !at.model.hasCentreOfMassFactor(),
                m -> m.withCentreOfMass(true)));
        for (Action action : Action.values()) {
            all.add(ofModel(
                    "another action: this is the value for " + action.label(),
                    at -> at.model.hasBeads(),
                    m -> m.withAction(action)));
        }
        all.add(ofFrequency("the potential has half its weight", 1 / Math.sqrt(2))
                .common());
        all.add(ofFrequency("the potential has twice its weight", Math.sqrt(2)));
        all.add(ofFrequency("it is 2 pi times too high", 2 * Math.PI));
        all.add(ofFrequency("it is 2 pi times too low", 1 / (2 * Math.PI)));
        all.add(mistake(
                "beta and T are swapped",
                at -> at.claim.point().bath().scale().isDimensional()
                        && at.claim.setup().unit().isEmpty(),
                at -> at.other.at(() -> {
                    GivenTemperature bath = at.claim.point().bath();
                    return new Point(
                            at.model,
                            new GivenTemperature(
                                    bath.scale(), bath.isZero() ? bath.value() : Rational.ONE.over(bath.value())));
                })));
    }

    private static Mistake ofFrequency(String how, double factor) {
        return ofModel(
                "a wrong frequency: " + how,
                at -> true,
                m -> m.withOmega(m.trap().omega().times(Rational.of(BigDecimal.valueOf(factor)))));
    }

    private boolean isTrap() {
        return model.isTrap();
    }

    private BigDecimal dimensions() {
        return BigDecimal.valueOf(
                model.spectrum() instanceof PeriodicBox box
                        ? box.dimensions()
                        : model.trap().dimensions());
    }

    private boolean isDefault(Setting setting) {
        return !claim.setup().stated().contains(setting);
    }

    private Optional<BigDecimal> inUnit(Unit unit) {
        Rational share = claim.column().perParticle() ? Rational.of(1, model.particles()) : Rational.ONE;
        return claim.setup()
                .unit()
                .flatMap(own -> exact().map(
                                own.in(unit).times(share).over(claim.factor()).round(context.getPrecision())
                                        ::multiply));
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
        BigDecimal halfD = model.trap().aspect().stream()
                .reduce(Rational.ZERO, Rational::plus)
                .over(Rational.of(2))
                .round(context.getPrecision());
        BigDecimal each = frequency().multiply(halfD);
        BigDecimal relative = each.multiply(particles);
        BigDecimal total = model.hasCentreOfMassFactor()
                ? relative.subtract(each)
                        .add(model.trap()
                                .omega()
                                .approximate(context.getPrecision())
                                .multiply(halfD))
                : relative;
        return exact().flatMap(value -> switch (observable) {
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
            case U -> other.here(Quantity.UGC);
            case F -> other.here(Quantity.F0);
            case LN_Z ->
                other.here(Quantity.F0).map(f0 -> f0.multiply(beta, context).negate());
            case S ->
                other.here(Quantity.UGC)
                        .flatMap(u ->
                                other.here(Quantity.F0).map(f0 -> u.subtract(f0).multiply(beta, context)));
            case OCCUPATION -> other.here(Quantity.MU).flatMap(mu -> fermiFunction(beta, mu));
            default -> Optional.empty();
        });
    }

    private Optional<BigDecimal> fermiFunction(BigDecimal beta, BigDecimal mu) {
        BigDecimal energy = frequency()
                .multiply(model.spectrum()
                        .zeroPoint()
                        .plus(model.spectrum().quanta(claim.question().place().whole(Setting.LEVEL)))
                        .round(context.getPrecision()));
        return exp(energy.subtract(mu).multiply(beta, context))
                .map(odds -> BigDecimal.ONE.divide(odds.add(BigDecimal.ONE, context), context));
    }
}
