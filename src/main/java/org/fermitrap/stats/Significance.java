package org.fermitrap.stats;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Tail chances, which put error bars from few blocks and from many on one scale. */
public final class Significance {
    /** The chance that each of the three kinds of test may fail a correct run: values, χ² and pooled points. */
    static final double FALSE_ALARM = 5e-4;

    private static final double LEAST_SIGMAS = 4;

    /** Past this a chance leaves the range of a double. */
    private static final double MOST_SIGMAS = 37;

    private Significance() {}

    /** The chance of a normal deviate this far out, on either side. */
    public static double chance(double sigmas) {
        return Erfc.value(Math.abs(sigmas) / Math.sqrt(2));
    }

    public static double sigmas(double chance) {
        return Math.sqrt(2) * InverseErfc.value(chance);
    }

    /** The limit that this many tests together pass by chance as rarely as allowed. */
    public static double threshold(long tests) {
        return Math.max(LEAST_SIGMAS, sigmas(FALSE_ALARM / Math.max(1, tests)));
    }

    private static double studentChance(double t, int blocks) {
        double freedom = blocks - 1.0;
        return RegularizedBeta.value(freedom / (freedom + t * t), freedom / 2, 0.5);
    }

    /** The normal deviate that is as rare as t bars from that many blocks; with no blocks, t itself. */
    public static double asNormal(double t, int blocks) {
        return blocks == 0 || t == 0 ? t : Math.signum(t) * Math.min(MOST_SIGMAS, sigmas(studentChance(t, blocks)));
    }

    /** The inverse of {@link #asNormal}. */
    public static double inBars(double sigmas, int blocks) {
        if (blocks == 0) {
            return sigmas;
        }
        double target = Math.min(sigmas, MOST_SIGMAS - 12);
        return Math.exp(new BrentSolver(1e-12, 1e-12, 0)
                .findRoot(log -> asNormal(Math.exp(log), blocks) - target, Math.log(target) - 1, 340));
    }

    /** The chance of a χ² at least this large. */
    public static double chiSquareChance(double sum, int freedom) {
        return RegularizedGamma.Q.value(freedom / 2.0, Math.min(sum, 1e300) / 2);
    }
}
