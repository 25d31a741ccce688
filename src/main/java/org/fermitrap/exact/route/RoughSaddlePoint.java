package org.fermitrap.exact.route;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fermitrap.model.spectrum.RoughLevels;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * Roughly where the chemical potential of a Fermi gas lies, in doubles. It only chooses parameters.
 *
 * @param level the first level that is not full at T = 0
 * @param logRatio ln of the odds of a particle in one of its states
 * @param logVariance ln σ² of the particle number
 * @param logY about ln Y_N
 */
public record RoughSaddlePoint(long level, double logRatio, double logVariance, double logY) {
    /** Past a gap of this many T, particles and holes are too few for a double. */
    private static final double FROZEN = 100;

    /** Levels are summed to this far from the Fermi level, and in blocks of this width, both in units of T. */
    private static final double SPAN = 50;

    private static final double BLOCK = 0.1;

    /** The spin need not be whole. */
    public static RoughSaddlePoint of(long particles, Spectrum spectrum, double spin, double x) {
        // A fractional spin can close a shell too, which rounding must not hide.
        long level = spectrum.levelBeyond((long) (particles / spin * (1 + 1e-12)));
        double open = particles - spin * spectrum.statesBelow(level).doubleValue();
        double rest = open < 1e-11 * particles ? 0 : open;
        double fullLog = -x * spin * spectrum.quantaBelow(level).toDouble();
        if (level == spectrum.levelCount()) {
            return new RoughSaddlePoint(level, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, fullLog);
        }
        double fermi = spectrum.roughQuanta(level);
        double groundLog = fullLog - x * fermi * rest;
        double lastFull = spectrum.roughQuanta(Math.max(0, level - 1));
        double gap = x * (fermi - lastFull);
        Side above = Side.of(spectrum.roughLevels(level, Spectrum.ENDLESS, SPAN / x, BLOCK / x), spin, fermi, x);
        long deepest = Math.max(0, spectrum.levelFrom(lastFull - 2 * SPAN / x) - 1);
        // The span must reach past the last full level, which as a double may equal the first empty one.
        Side below = Side.of(spectrum.roughLevels(deepest, level, fermi + SPAN / x, BLOCK / x), spin, lastFull, x);
        if (gap > FROZEN && rest == 0) {
            double reach = above.sum(0, odds -> odds);
            double y = (StrictMath.log(below.sum(0, odds -> odds) / reach) - gap) / 2;
            return new RoughSaddlePoint(level, y, StrictMath.log(2 * reach) + y, groundLog);
        }
        DoubleUnaryOperator excess = y -> StrictMath.log(above.count(y) / (rest + below.count(-y - gap)));
        double high = 1;
        double low = -1;
        while (excess.applyAsDouble(low) > 0) {
            low *= 2;
        }
        while (excess.applyAsDouble(high) < 0) {
            high *= 2;
        }
        double y = new BrentSolver(1e-9, 1e-7, 0).findRoot(excess, low, high);
        double variance = above.variance(y) + below.variance(-y - gap);
        double logY = groundLog
                + above.logProduct(y)
                + below.logProduct(-y - gap)
                - rest * y
                - StrictMath.log1p(2 * Math.PI * variance) / 2;
        return new RoughSaddlePoint(level, y, StrictMath.log(variance), logY);
    }

    /** Particles above a level or holes below one, with odds e^y·factor for each state. */
    private static final class Side {
        private final double[] states;
        private final double[] factors;

        private Side(int size) {
            states = new double[size];
            factors = new double[size];
        }

        static Side of(RoughLevels levels, double spin, double reference, double x) {
            Side side = new Side(levels.size());
            for (int i = 0; i < levels.size(); i++) {
                side.states[i] = spin * levels.states(i);
                side.factors[i] = StrictMath.exp(-x * Math.abs(levels.quanta(i) - reference));
            }
            return side;
        }

        double sum(double y, DoubleUnaryOperator ofOdds) {
            double scale = StrictMath.exp(y);
            double sum = 0;
            for (int i = 0; i < states.length; i++) {
                sum += states[i] * ofOdds.applyAsDouble(scale * factors[i]);
            }
            return sum;
        }

        double count(double y) {
            return sum(y, t -> t / (1 + t));
        }

        double variance(double y) {
            return sum(y, t -> t / (1 + t) / (1 + t));
        }

        double logProduct(double y) {
            return sum(y, StrictMath::log1p);
        }
    }
}
