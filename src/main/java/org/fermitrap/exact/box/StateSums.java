package org.fermitrap.exact.box;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.Occupancy;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Species;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Lazy;

/** The sums over pairs from the occupations of single states. They serve a cutoff, T = 0, and the projection. */
public final class StateSums implements PairSums {
    private final Model model;
    private final Momenta momenta;
    /** Empty at T = 0. */
    private final Optional<BoltzmannFactor> b;

    private final int cutBits;
    private final int bits;
    private final Map<Wave, Lazy<Waved>> waves = new ConcurrentHashMap<>();
    private final Map<Rational, Ball> boseFactors = new ConcurrentHashMap<>();
    private final Map<Rational, Ball> powers = new ConcurrentHashMap<>();

    /**
     * What all sums at one wave share.
     *
     * @param strengths of each line, its net climb over 1 − e^(−xΔ)
     * @param rest bounds what the states that are not listed add to any of the sums
     * @param decays Σ strength·e^(−lag·xΔ), by the lag
     */
    private record Waved(Transitions steps, List<Ball> strengths, Magnitude rest, Map<Rational, Ball> decays) {}

    /**
     * Lists the states with up to that many quanta. Unless they are the whole basis, no weight may be negative.
     *
     * @param occupancies of each level, summed over the spins and the species
     * @param cutBits the pairs of levels that are left out weigh about 2^(−cutBits)
     */
    public StateSums(
            Model model,
            double quanta,
            LongFunction<Occupancy> occupancies,
            Optional<BoltzmannFactor> b,
            int cutBits,
            int bits) {
        this.model = model;
        this.b = b;
        this.cutBits = cutBits;
        this.bits = bits;
        momenta = Momenta.of(model, new States(model.box(), quanta), occupancies, bits);
    }

    /** B(Δ), for Δ &gt; 0. */
    private Ball bose(Rational quanta) {
        return b.map(factor -> boseFactors.computeIfAbsent(
                        quanta,
                        key -> Ball.ONE.over(
                                Exponential.expm1(
                                        factor.x().times(Ball.of(key, bits + Long.SIZE), bits + Long.SIZE), bits),
                                bits)))
                .orElse(Ball.ZERO);
    }

    private Waved at(Wave wave) {
        return waves.computeIfAbsent(wave, key -> new Lazy<>(() -> gather(key))).get();
    }

    /** A state's occupation enters each sum with a factor under 2(1 + B(least)), or under N + 1 in a flat step. */
    private Waved gather(Wave wave) {
        Transitions steps = Transitions.of(momenta, wave.orbits(model.box()), bits);
        List<Ball> strengths = steps.lines().stream()
                .map(line -> line.climbing()
                        .minus(line.falling(), bits)
                        .times(Ball.ONE.plus(bose(line.quanta()), bits), bits))
                .toList();
        Magnitude factor = bose(steps.least())
                .shift(1)
                .plus(Ball.of(model.particles() + 2), bits)
                .upper();
        return new Waved(steps, strengths, momenta.beyond().times(factor), new ConcurrentHashMap<>());
    }

    /** B(−Δ) = −1 − B(Δ). */
    @Override
    public Ball exchanged(Wave wave) {
        Waved own = at(wave);
        Ball sum = Ball.ZERO;
        for (Transitions.Line line : own.steps.lines()) {
            sum = sum.plus(line.climbing().minus(line.falling(), bits).times(bose(line.quanta()), bits), bits)
                    .minus(line.falling(), bits);
        }
        return sum.shift(1).plus(own.steps.flat().exchange(), bits).widen(own.rest);
    }

    @Override
    public Ball lagged(Wave wave, Rational lag) {
        Waved own = at(wave);
        return withFlat(own, decay(own, lag).plus(decay(own, Rational.ONE.minus(lag)), bits));
    }

    /** By Horner's rule, whose steps between the lines are nearly all alike. */
    private Ball decay(Waved own, Rational lag) {
        return own.decays.computeIfAbsent(lag, key -> {
            List<Transitions.Line> lines = own.steps.lines();
            Map<Long, Ball> steps = new HashMap<>();
            Ball sum = Ball.ZERO;
            for (int i = lines.size() - 1; i >= 0; i--) {
                long gap = whole(lines.get(i)) - (i == 0 ? 0 : whole(lines.get(i - 1)));
                Ball step = steps.computeIfAbsent(
                        gap,
                        quanta -> powers.computeIfAbsent(
                                lag.times(Rational.of(quanta)),
                                power -> b.orElseThrow().pow(power, bits)));
                sum = sum.plus(own.strengths.get(i), bits).times(step, bits);
            }
            return sum;
        });
    }

    /** Without a twist Δ is whole. */
    private static long whole(Transitions.Line line) {
        return line.quanta().numerator().longValueExact();
    }

    @Override
    public Ball overLags(Wave wave) {
        Waved own = at(wave);
        Ball sum = Ball.ZERO;
        for (Transitions.Line line : own.steps.lines()) {
            sum = sum.plus(line.climbing().minus(line.falling(), bits).over(whole(line), bits), bits);
        }
        return withFlat(own, sum.shift(1).over(b.orElseThrow().x(), bits));
    }

    /** A step that costs no energy adds ⟨n(1 + ξn′)⟩ at every lag. */
    private Ball withFlat(Waved own, Ball others) {
        Occupancy flat = own.steps.flat();
        return others.plus(flat.mean(), bits).plus(flat.exchange(), bits).widen(own.rest);
    }

    @Override
    public Totals totals() {
        return new StatePairs(model, momenta, b, cutBits, bits).byShell();
    }

    /** T(n) at T = 0, where B(Δ) is 0 for a climb and −1 for a fall. */
    public static Rational groundExchange(Model model, Wave wave) {
        List<int[]> vectors = Orbit.members(wave.orbits(model.box()));
        Rational sum = Rational.ZERO;
        for (Species species : model.species()) {
            IdealGas gas = species.gas();
            States states = new States(model.box(), gas.roughTop());
            long[][] counts = new long[3][states.levelCount()];
            vectors.stream()
                    .collect(Collectors.groupingBy(states::rise))
                    .forEach((rise, alike) -> states.steps(
                            alike,
                            (level, size, along) ->
                                    counts[rise.plus(Rational.of(2 * along)).signum() + 1][level] += size));
            for (int level = 0; level < states.levelCount(); level++) {
                Rational falls = gas.groundOccupation(level).times(Rational.of(2 * counts[0][level]));
                Rational flats = gas.groundProduct(level).times(gas.xi()).times(Rational.of(counts[1][level]));
                sum = sum.plus(flats.minus(falls).times(Rational.of(species.count())));
            }
        }
        return sum.times(Rational.of(model.spinStates(), vectors.size()));
    }
}
