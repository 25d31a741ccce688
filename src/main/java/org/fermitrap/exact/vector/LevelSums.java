package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * The sums over a finite spectrum. The levels that are left out add at most the Boltzmann factor of the first of them,
 * times all states, times the quanta of the top level to the power j.
 */
final class LevelSums implements CycleSums {
    private final Spectrum spectrum;
    private final int bits;

    /** The lowest levels, as far as any sum has needed them. */
    private final List<PowerSums.Level> levels = new ArrayList<>();

    /**
     * The energy step up to each of those levels, negated. Equal steps share one object, so each exponential is taken
     * once.
     */
    private final List<BallConstant> steps = new ArrayList<>();

    private final Map<Rational, BallConstant> distinctSteps = new HashMap<>();
    private final Magnitude top;
    private final Magnitude states;

    LevelSums(Spectrum spectrum, int bits) {
        this.spectrum = spectrum;
        this.bits = bits;
        top = Ball.of(spectrum.quanta(spectrum.levelCount() - 1), Long.SIZE).upper();
        states = Ball.of(spectrum.statesBelow(spectrum.levelCount())).upper();
    }

    private record Lowest(List<PowerSums.Level> levels, List<BallConstant> steps) {}

    private synchronized Lowest lowest(int count) {
        for (int level = levels.size(); level < count; level++) {
            Rational own = spectrum.quanta(level);
            levels.add(PowerSums.Level.of(Ball.of(spectrum.states(level)), own, bits));
            steps.add(distinctSteps.computeIfAbsent(
                    spectrum.quanta(Math.max(0, level - 1)).minus(own), step -> BallConstant.of(step, bits)));
        }
        return new Lowest(List.copyOf(levels.subList(0, count)), List.copyOf(steps.subList(0, count)));
    }

    /** Counts the levels whose Boltzmann factor is over about 2^−depth at this y. */
    private int count(double y, int depth) {
        return (int)
                Bisection.first(spectrum.levelCount(), level -> y * spectrum.roughQuanta(level) > depth * Math.log(2));
    }

    /** Bounds what the levels from this one on add to each moment, at this or a larger y. */
    private Magnitude[] rest(int level, double y) {
        Magnitude rest = level == spectrum.levelCount()
                ? Magnitude.ZERO
                : states.times(Magnitude.decay(y * spectrum.quanta(level).toDouble()));
        return new Magnitude[] {rest, rest.times(top), rest.times(top).times(top)};
    }

    @Override
    public List<Moments> at(Mode mode, int terms, int order, int cutBits) {
        BallVector x = mode.rate();
        double least = x.least();
        int stateBits = (int) states.ceilingExponent();
        int depth = x.bits() + stateBits;
        List<BallVector> factors = new ArrayList<>(List.of(x.filled(BallConstant.ONE)));
        Map<BallConstant, BallVector> ofStep = new HashMap<>();
        Lowest lowest = lowest(count(least, cutBits + stateBits));
        for (int level = 1; level < lowest.levels.size(); level++) {
            BallVector step = ofStep.computeIfAbsent(lowest.steps.get(level), own -> VectorFunctions.exp(x.times(own)));
            factors.add(PowerSums.product(factors.get(level - 1), step, depth));
        }

        PowerSums powers = new PowerSums(lowest.levels, factors, factors, depth);
        List<Moments> sums = new ArrayList<>();
        for (int k = 1; k <= terms; k++) {
            int count = count(k * least, cutBits + stateBits);
            if (k > 1) {
                powers.advance(count);
            }
            sums.add(powers.sum(count, order, rest(count, k * least)));
        }
        return sums;
    }
}
