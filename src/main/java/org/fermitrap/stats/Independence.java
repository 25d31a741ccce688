package org.fermitrap.stats;

import java.util.Arrays;
import java.util.Optional;

/** Tests whether rows that are said to be independent draws from one distribution look like that. */
final class Independence {
    static final int LEAST_ROWS = 8;

    /** Neighbours that are alike make the error too small. Independent rows pass this limit 3 times in 1,000. */
    private static final double ALIKE_SIGMAS = 2.75;

    /** Neighbours that alternate only make it too large, and one wild row does too. */
    private static final double HARMLESS_SIGMAS = 4;

    private Independence() {}

    /** Of values whose mean is zero, and not all of which are. */
    static Optional<WhyInconclusive> flaw(double[] centred) {
        int n = centred.length;
        if (n < LEAST_ROWS) {
            return Optional.empty();
        }
        double squares = Arrays.stream(centred).map(value -> value * value).sum();
        double steps = 0;
        double slowest = 0;
        double largest = 0;
        for (int i = 0; i < n; i++) {
            steps += i == 0 ? 0 : Math.pow(centred[i] - centred[i - 1], 2);
            slowest += centred[i] * Math.cos(Math.PI * (i + 0.5) / n);
            largest = Math.max(largest, centred[i] * centred[i]);
        }
        if (sigmas(2 * slowest * slowest / n / squares, n - 2) > Mean.DRIFT_SIGMAS) {
            return Optional.of(WhyInconclusive.DRIFTING);
        }
        // Von Neumann's ratio, as a correlation with the variance (n − 2)/(n² − 1) (Ann. Math. Stat. 12, 367).
        double alike = 1 - steps / (2 * squares);
        int freedom = (int) Math.round(((double) n * n - 1) / (n - 2)) - 1;
        if (sigmas(alike * alike, freedom) > (alike > 0 ? ALIKE_SIGMAS : HARMLESS_SIGMAS)) {
            return Optional.of(WhyInconclusive.DEPENDENT);
        }
        // Among few rows none can lie many deviations out, so the farthest is held against the others.
        double share = largest * n / (n - 1) / squares;
        return Optional.of(WhyInconclusive.SPIKES)
                .filter(wild -> share > Mean.SPIKE_SHARE && sigmas(share, n - 2) > HARMLESS_SIGMAS);
    }

    /** How rare it is that one component holds this share of the variance, beside that many others. */
    private static double sigmas(double share, int others) {
        return Significance.asNormal(Math.sqrt(others * share / Math.max(1e-15, 1 - share)), others + 1);
    }
}
