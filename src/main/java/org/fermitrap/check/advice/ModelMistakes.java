package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;

/** The other models whose values people get by mistake. */
final class ModelMistakes {
    private ModelMistakes() {}

    private static Mistake at(String hint, Function<Case, Optional<BigDecimal>> value) {
        return Mistake.of(Mistake.Kind.MODEL, hint, value);
    }

    static Mistake in(String hint, UnaryOperator<Model> change) {
        return at(hint, at -> at.in(change));
    }

    static List<Mistake> all() {
        return Stream.of(ofStatistics(), ofSpin(), ofTrap(), ofGas())
                .flatMap(List::stream)
                .toList();
    }

    private static Mistake withXi(String hint, Statistics statistics) {
        return in(hint, model -> model.withXi(statistics.xi())).common();
    }

    private static List<Mistake> ofStatistics() {
        String distinguishable = "no exchange: this is the value for distinguishable particles (Boltzmann statistics)";
        return List.of(
                withXi("exchange has another sign: this is the value for bosons", Statistics.BOSE),
                withXi("exchange has another sign: this is the value for fermions", Statistics.FERMI),
                withXi(distinguishable, Statistics.BOLTZMANN),
                // Without the 1/N!, and past the limit on N.
                at(
                                distinguishable,
                                at -> at.in(one -> one.withParticles(1).withXi(Rational.ZERO))
                                        .map(BigDecimal.valueOf(at.model.particles())::multiply))
                        .where(at -> at.model.isTrap()
                                && !at.model.hasCoupling()
                                && at.quantity.isExtensive()
                                && (at.quantity.needsLogarithm() || at.model.particles() > Limits.OTHER_PARTICLES)),
                at("this is the grand-canonical value, not the canonical one", ModelMistakes::grandCanonical),
                at(
                                "beta and T are swapped",
                                at -> at.at(() ->
                                        withInverse(at, at.claim.point().bath().scale())))
                        .where(at -> at.claim.point().bath().scale().isDimensional()
                                && at.claim.setup().unit().isEmpty()));
    }

    private static Point withInverse(Case at, GivenTemperature.Scale scale) {
        Rational given = at.claim.setup().temperature().value();
        return new Point(at.model, new GivenTemperature(scale, given.signum() == 0 ? given : Rational.ONE.over(given)));
    }

    private static boolean isOneSpecies(Case at) {
        return at.model.populations().species() == 1;
    }

    private static Populations split(Model model, int species) {
        return new Populations(Collections.nCopies(species, model.particles() / species));
    }

    private static List<Mistake> ofSpin() {
        return List.of(
                in(
                                "fixed populations: this is the value with equally many particles in each spin state",
                                model -> model.withSpinStates(1).withPopulations(split(model, model.spinStates())))
                        .where(at -> at.model.spinStates() > 1
                                && isOneSpecies(at)
                                && at.model.particles() % at.model.spinStates() == 0),
                in("", model -> model.withPopulations(split(model, 2)))
                        .saying(at -> "this is the value for the unpolarised gas, N = " + split(at.model, 2))
                        .where(at -> at.model.spinStates() == 1 && isOneSpecies(at) && at.model.particles() % 2 == 0),
                in(
                                "free spin: this is the value summed over all splits of N",
                                model -> model.withParticles(model.particles())
                                        .withSpinStates(model.spinStates()
                                                * model.populations().species()))
                        .where(at -> !isOneSpecies(at)),
                in(
                                "the species exchange: this is the value for one species of N particles",
                                model -> model.withParticles(model.particles()))
                        .where(at -> !isOneSpecies(at)),
                in("this is the value with two spin states", model -> model.withSpinStates(2))
                        .where(at -> !at.isStated(Setting.SPIN_STATES) && isOneSpecies(at)));
    }

    private static List<Mistake> ofTrap() {
        List<Mistake> all = new ArrayList<>();
        IntStream.rangeClosed(1, Limits.DIMENSIONS)
                .forEach(d -> all.add(
                        in("another dimension: this is the value for d = " + d, model -> model.withDimensions(d))
                                .where(at -> !at.isStated(Setting.DIMENSIONS))));
        all.add(in("the centre-of-mass factor is missing", model -> model.withCentreOfMass(false))
                .where(at -> at.model.hasCentreOfMassFactor()));
        all.add(in("this includes the centre-of-mass factor", model -> model.withCentreOfMass(true))
                .where(at -> at.model.hasCoupling()));
        for (Action action : Action.values()) {
            all.add(in("another action: this is the value for " + action.label(), model -> model.withAction(action))
                    .where(at -> at.model.hasBeads()));
        }
        all.add(ofFrequency("the potential has half its weight", 1 / Math.sqrt(2))
                .common());
        all.add(ofFrequency("the potential has twice its weight", Math.sqrt(2)));
        all.add(ofFrequency("it is 2 pi times too high", 2 * Math.PI));
        all.add(ofFrequency("it is 2 pi times too low", 1 / (2 * Math.PI)));
        return all;
    }

    private static Mistake ofFrequency(String how, double factor) {
        return in(
                "a wrong frequency: " + how,
                model -> model.withOmega(model.trap().omega().times(Rational.of(BigDecimal.valueOf(factor)))));
    }

    private static List<Mistake> ofGas() {
        return List.of(
                at(
                                "this is the value with twice the cutoff: some codes limit half of |n|^2",
                                ModelMistakes::withTwiceTheCutoff)
                        .common(),
                at(
                                "this beta is 1/theta, in units of the Fermi energy; give theta",
                                at -> at.at(() -> withInverse(at, GivenTemperature.Scale.THETA)))
                        .where(at -> at.claim.point().bath().scale() == GivenTemperature.Scale.BETA)
                        .common());
    }

    private static Optional<BigDecimal> withTwiceTheCutoff(Case at) {
        Specification given = at.claim.setup().specification();
        return given.given(Setting.CUTOFF)
                .flatMap(cutoff -> at.in(model ->
                        given.with(Setting.CUTOFF, Value.of(2 * cutoff.whole())).model()));
    }

    private static Optional<BigDecimal> grandCanonical(Case at) {
        return at.beta().flatMap(beta -> switch (at.quantity) {
            case U -> at.here(Quantity.UGC);
            case F -> at.here(Quantity.F0);
            case LN_Z ->
                at.here(Quantity.F0).map(f0 -> f0.multiply(beta, at.context).negate());
            case S ->
                at.here(Quantity.UGC)
                        .flatMap(u ->
                                at.here(Quantity.F0).map(f0 -> u.subtract(f0).multiply(beta, at.context)));
            case OCCUPATION -> at.here(Quantity.MU).flatMap(mu -> fermiFunction(at, beta, mu));
            default -> Optional.empty();
        });
    }

    private static Optional<BigDecimal> fermiFunction(Case at, BigDecimal beta, BigDecimal mu) {
        Spectrum levels = at.model.spectrum();
        Rational quanta = levels.zeroPoint()
                .plus(levels.quanta(at.claim.question().place().whole(Setting.LEVEL)));
        BigDecimal energy =
                at.model.quantum(at.bits()).midpointDecimal().multiply(quanta.round(at.context.getPrecision()));
        return at.exp(energy.subtract(mu).multiply(beta, at.context))
                .map(odds -> BigDecimal.ONE.divide(odds.add(BigDecimal.ONE, at.context), at.context));
    }
}
