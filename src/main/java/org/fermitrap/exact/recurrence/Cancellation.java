package org.fermitrap.exact.recurrence;

import org.fermitrap.exact.route.RoughSaddlePoint;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * A rough size, in doubles, of the cancellation in the recurrence.
 *
 * @param bits log₂ of Y_N with every sign positive over |Y_N|, which is what balls lose
 * @param decay about −ln of the ratio of one term to the one before
 */
public record Cancellation(double bits, double decay) {
    /** The recurrence is never affordable for more particles, so a rougher estimate will do. */
    private static final int MOST_CYCLES = 20_000;

    public static Cancellation of(IdealGas gas, double x) {
        Spectrum.Spaced like = gas.spectrum().likeness(x);
        return onLevels(new IdealGas(gas.particles(), like.spectrum(), gas.xi(), gas.spinStates()), like.x());
    }

    private static Cancellation onLevels(IdealGas gas, double x) {
        double spin = Math.min(gas.effectiveSpin().toDouble(), 1e18);
        double n = (double) gas.particles();
        double[] cycles = new double[(int) Math.min(gas.particles(), MOST_CYCLES) + 1];
        for (int k = 1; k < cycles.length; k++) {
            cycles[k] = spin * gas.spectrum().roughSum(k * x);
        }
        // The saddle point of the positive series, whose first N cycles fix Y_N. Newton's steps rise to it.
        double decay = Math.max(0, StrictMath.log(cycles[1] / n));
        for (int step = 0; step < 12; step++) {
            double count = series(cycles, decay, 0);
            decay = Math.max(0, decay + StrictMath.log(count / n) * count / series(cycles, decay, 1));
        }
        if (gas.xi().signum() > 0) {
            return new Cancellation(0, decay);
        }
        double logPositive = series(cycles, decay, -1) + n * decay;
        RoughSaddlePoint saddle = RoughSaddlePoint.of(gas.particles(), gas.spectrum(), spin, x);
        double logSigned = saddle.logY();
        if (gas.shells().isEmpty() && spin < n) {
            // The lowest level whose room is not whole leaves a branch point. Its term is a power of N over the
            // positive
            // sum, times the Boltzmann factor of the ground state.
            double branch = -x * gas.filling().quanta().toDouble() - series(cycles, 0, -1) - StrictMath.log(n) - 4;
            boolean overfull = saddle.level() == gas.spectrum().levelCount();
            logSigned = overfull ? branch : Math.max(logSigned, branch);
        }
        return new Cancellation(Math.max(0, logPositive - logSigned) / Math.log(2), decay);
    }

    /** The terms of an average step that matter at this precision. */
    public double terms(IdealGas gas, double precision) {
        return Math.min(gas.particles() / 2.0, 1 + precision * Math.log(2) / decay);
    }

    /** Σ k^power·cycles[k]·e^(−k·decay) for a power of −1, 0 or 1. */
    private static double series(double[] cycles, double decay, int power) {
        double ratio = StrictMath.exp(-decay);
        double factor = 1;
        double sum = 0;
        for (int k = 1; k < cycles.length && (k - 1) * decay < 40; k++) {
            factor *= ratio;
            sum += cycles[k] * factor * (power == 0 ? 1 : power > 0 ? k : 1.0 / k);
        }
        return sum;
    }
}
