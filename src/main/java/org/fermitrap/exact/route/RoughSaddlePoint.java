package org.fermitrap.exact.route;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * A rough saddle point of the fermion generating function, in doubles. It only chooses parameters.
 *
 * @param level the first level that is not full at T = 0
 * @param logRatio ln(u·b^level), with u the fugacity
 * @param logVariance ln σ² of the particle number
 * @param logY about ln Y_N
 */
public record RoughSaddlePoint(long level, double logRatio, double logVariance, double logY) {
    /** Colder than this, only the levels next to μ count. */
    private static final double FROZEN = 100;
    /** Levels are summed to this far from the Fermi level, and in blocks of this width, both in units of T. */
    private static final double SPAN = 50;

    private static final double BLOCK = 0.1;

    /** The spin need not be whole. */
    public static RoughSaddlePoint of(long particles, int dimensions, double spin, double x) {
        Counting counting = new Counting(dimensions, spin);
        long level = (long) StrictMath.pow(
                        particles / counting.binomial(dimensions, dimensions) * factorial(dimensions), 1.0 / dimensions)
                + 1;
        while (counting.below(level) > particles) {
            level--;
        }
        double rest = particles - counting.below(level);
        double groundLog = -x * (counting.quantaBelow(level) + level * rest);
        double states = counting.below(level + 1) - counting.below(level);
        if (x > FROZEN && rest == 0) {
            double y = (StrictMath.log((counting.below(level) - counting.below(level - 1)) / states) - x) / 2;
            return new RoughSaddlePoint(level, y, StrictMath.log(2 * states) + y, groundLog);
        }
        if (x > FROZEN) {
            return new RoughSaddlePoint(
                    level,
                    StrictMath.log(rest / (states - rest)),
                    StrictMath.log(rest * (1 - rest / states)),
                    groundLog);
        }
        Side above = counting.side(level, level + 2 + (long) (SPAN / x), level, x);
        Side below = counting.side(Math.max(0, level - 2 - (long) (2 * SPAN / x)), level, level, x);
        DoubleUnaryOperator excess = y -> StrictMath.log(above.count(y) / (rest + below.count(-y)));
        double high = x;
        double low = -Math.max(x, 1);
        while (excess.applyAsDouble(low) > 0) {
            low *= 2;
        }
        while (excess.applyAsDouble(high) < 0) {
            high += Math.max(high, 1);
        }
        double y = new BrentSolver(1e-9, 1e-7, 0).findRoot(excess, low, high);
        double variance = above.variance(y) + below.variance(-y);
        double logY = groundLog
                + above.logProduct(y)
                + below.logProduct(-y)
                - rest * y
                - StrictMath.log1p(2 * Math.PI * variance) / 2;
        return new RoughSaddlePoint(level, y, StrictMath.log(variance), logY);
    }

    private static double factorial(int n) {
        return n <= 1 ? 1 : n * factorial(n - 1);
    }

    private record Counting(int dimensions, double spin) {
        /** g·C(top, count). */
        double binomial(long top, int count) {
            double product = 1;
            for (int i = 0; i < count; i++) {
                product = product * (top - i) / (i + 1);
            }
            return spin * product;
        }

        double below(long level) {
            return binomial(level + dimensions - 1, dimensions);
        }

        double quantaBelow(long level) {
            return dimensions * binomial(level + dimensions - 1, dimensions + 1);
        }

        /** Levels from..to in blocks, each placed at its centroid. */
        Side side(long from, long to, long reference, double x) {
            long width = Math.max(1, (long) (BLOCK / x));
            int blocks = (int) ((to - from + width - 1) / width);
            double[] states = new double[blocks];
            double[] factors = new double[blocks];
            for (int i = 0; i < blocks; i++) {
                long start = from + i * width;
                long end = Math.min(to, start + width);
                states[i] = below(end) - below(start);
                double centre = width == 1 ? start : (quantaBelow(end) - quantaBelow(start)) / states[i];
                factors[i] = StrictMath.exp(-x * Math.abs(centre - reference));
            }
            return new Side(states, factors);
        }
    }

    /** Particles above the reference level or holes below it, with odds e^y·factor for each state. */
    private static final class Side {
        private final double[] states;
        private final double[] factors;

        Side(double[] states, double[] factors) {
            this.states = states;
            this.factors = factors;
        }

        private double sum(double y, DoubleUnaryOperator ofOdds) {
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
