package org.fermitrap.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The mean of a correlated series, with its error.
 *
 * <p>The variance of the mean is the spectrum at frequency zero. It is estimated as the mean square of the slowest
 * cosine components, as many as are slow against the correlation time (Lazarus, Lewis, Stock and Watson, J. Bus. Econ.
 * Stat. 36, 541). Those are independent, so their count gives Student's t, and ringing does not bias them.
 * If the rows are independent, all components count, which is Student's own test.
 *
 * @param tau 1 + 2Σρ, in rows
 * @param freedom the components behind the standard error
 * @param skew that of the mean itself
 * @param flaw what makes the error meaningless, if anything
 */
public record Mean(
        long samples,
        double value,
        double standardError,
        double tau,
        int freedom,
        double skew,
        Optional<WhyInconclusive> flaw,
        Sampling sampling) {
    /** Rows this many deviations out are spikes if they are few and hold nearly all the variance. */
    private static final double SPIKE_DEVIATIONS = 5;

    private static final int MOST_SPIKES = 30;
    static final double SPIKE_SHARE = 0.85;

    /** With fewer components the correlation time itself is a guess. */
    private static final int LEAST_FREEDOM = 8;

    private static final int MOST_FREEDOM = 1000;
    private static final int LEAST_SAMPLES = 40;

    /** A component is slow if its half period is this many correlation times, or this many windows. */
    private static final double TAUS = 4;

    private static final double WINDOWS = 1.5;
    static final double DRIFT_SIGMAS = 3.3;

    private static final double LEAST_SHRINK = 0.8;

    /** Of at least one finite value. */
    public static Mean of(double[] rows, Sampling sampling) {
        int n = rows.length;
        double mean = Blocks.mean(rows);
        double size = 0;
        for (double row : rows) {
            size = Math.max(size, Math.abs(row - mean));
        }
        if (size == 0) {
            return ofConstant(n, mean, sampling);
        }
        double second = 0;
        double third = 0;
        for (double row : rows) {
            double scaled = (row - mean) / size;
            second += scaled * scaled / n;
            third += scaled * scaled * scaled / n;
        }
        Optional<WhyInconclusive> flaw = flawOfRows(rows, mean, size * Math.sqrt(second));
        double skew = third / Math.pow(second, 1.5) / Math.sqrt(n);
        if (sampling == Sampling.INDEPENDENT) {
            double unit = size;
            double[] centred =
                    Arrays.stream(rows).map(row -> (row - mean) / unit).toArray();
            double error = size * Math.sqrt(second / (n - 1));
            return new Mean(
                    n, mean, error, 1, n - 1, skew, Independence.flaw(centred).or(() -> flaw), sampling);
        }
        int each = Blocks.rowsEach(n);
        double[] blocks = Blocks.means(rows, each);
        double centre = Blocks.mean(blocks);
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = (blocks[i] - centre) / size;
        }
        double[] powers = slowPowers(blocks);
        double level = Arrays.stream(powers).average().orElseThrow();
        double tau = level * each / second;
        // A trend can pass for a long memory, and so hide in the error that it has widened.
        boolean drifts = trendSigmas(powers[0], powers) > DRIFT_SIGMAS
                || (powers.length < 4 * LEAST_FREEDOM
                        && n >= LEAST_SAMPLES
                        && trendSigmas(powers[0], slowPowers(detrended(blocks))) > DRIFT_SIGMAS + 1);
        return new Mean(
                n,
                mean,
                size * Math.sqrt(level * each / n),
                tau,
                powers.length,
                skew * Math.sqrt(Math.max(1, tau)),
                drifts ? Optional.of(WhyInconclusive.DRIFTING) : flaw,
                sampling);
    }

    static Mean ofConstant(int rows, double value, Sampling sampling) {
        int freedom =
                sampling == Sampling.INDEPENDENT ? Math.max(1, rows - 1) : rows < LEAST_SAMPLES ? 1 : MOST_FREEDOM;
        return new Mean(rows, value, 0, 1, freedom, 0, Optional.empty(), sampling);
    }

    /** A run that blows up would pass by its huge error, and one that freezes by its small one. */
    private static Optional<WhyInconclusive> flawOfRows(double[] rows, double mean, double deviation) {
        int spikes = 0;
        double share = 0;
        int repeats = 0;
        int mostRepeats = 0;
        for (int i = 0; i < rows.length; i++) {
            double z = (rows[i] - mean) / deviation;
            if (Math.abs(z) > SPIKE_DEVIATIONS) {
                spikes++;
                share += z * z / rows.length;
            }
            repeats = i > 0 && rows[i] == rows[i - 1] ? repeats + 1 : 0;
            mostRepeats = Math.max(mostRepeats, repeats);
        }
        if (spikes <= MOST_SPIKES && share > SPIKE_SHARE) {
            return Optional.of(WhyInconclusive.SPIKES);
        }
        return mostRepeats > Math.max(LEAST_SAMPLES, rows.length / 10)
                ? Optional.of(WhyInconclusive.FROZEN)
                : Optional.empty();
    }

    /** How rare the slowest component is among the rest of these. */
    private static double trendSigmas(double slowest, double[] powers) {
        double others = Arrays.stream(powers).skip(1).average().orElse(0);
        return powers.length > 2 && others > 0 ? Significance.asNormal(Math.sqrt(slowest / others), powers.length) : 0;
    }

    private static double[] detrended(double[] centred) {
        double middle = (centred.length - 1) / 2.0;
        double slope = IntStream.range(0, centred.length)
                        .mapToDouble(i -> (i - middle) * centred[i])
                        .sum()
                * 12
                / (Math.pow(centred.length, 3) - centred.length);
        return IntStream.range(0, centred.length)
                .mapToDouble(i -> centred[i] - slope * (i - middle))
                .toArray();
    }

    private static double[] slowPowers(double[] centred) {
        Correlation memory = Correlation.of(centred);
        double halfPeriod = Math.max(TAUS, Math.max(TAUS * memory.tau(), WINDOWS * memory.window()));
        double[] powers = powers(centred, (int) Math.max(1, Math.min(MOST_FREEDOM, centred.length / halfPeriod)));
        // A weak, slow mode hides in the noise of the correlations, but lifts the lowest components.
        int kept = powers.length;
        while (kept >= 4 * LEAST_FREEDOM
                && IntStream.of(kept / 2, kept / 4, kept / 16).anyMatch(liftedWithin(powers, kept))) {
            kept /= 2;
        }
        return Arrays.copyOf(powers, kept);
    }

    private static IntPredicate liftedWithin(double[] powers, int kept) {
        double level = Arrays.stream(powers, 0, kept).average().orElseThrow();
        return low -> low >= 4
                && level > 0
                && Significance.chiSquareChance(Arrays.stream(powers, 0, low).sum() / level, low) < 0.005;
    }

    /**
     * The squares of the first components of the orthonormal cosine transform, whose length need be no power of two.
     * By Clenshaw's recurrence b_i = x_i + 2cos θ·b_(i+1) − b_(i+2), Σ x_i cos θ(i + ½) = (b_0 − b_1) cos(θ/2).
     */
    private static double[] powers(double[] values, int count) {
        double[] twice = new double[count];
        Arrays.setAll(twice, j -> 2 * Math.cos(Math.PI * (j + 1) / values.length));
        double[][] b = new double[2][count];
        for (int i = values.length - 1; i >= 0; i--) {
            advance(values[i], b[i % 2], b[1 - i % 2], twice);
        }
        return IntStream.range(0, count)
                .mapToDouble(j -> (b[0][j] - b[1][j]) * Math.cos(Math.PI * (j + 1) / values.length / 2))
                .map(sum -> 2 * sum * sum / values.length)
                .toArray();
    }

    private static void advance(double value, double[] older, double[] newer, double[] twice) {
        for (int j = 0; j < older.length; j++) {
            older[j] = value + twice[j] * newer[j] - older[j];
        }
    }

    /** Independent runs of one process, each weighted by its length. */
    public static Mean pooled(List<Mean> runs) {
        long samples = runs.stream().mapToLong(Mean::samples).sum();
        double value = 0;
        double tau = 0;
        double variance = 0;
        double scale = runs.stream().mapToDouble(Mean::standardError).max().orElseThrow();
        double uncertainty = 0;
        double third = 0;
        for (Mean run : runs) {
            double weight = (double) run.samples / samples;
            double share = scale == 0 ? 0 : weight * run.standardError / scale;
            value += weight * run.value;
            tau += weight * run.tau;
            variance += share * share;
            uncertainty += Math.pow(share, 4) / run.freedom;
            third += run.skew * Math.pow(share, 3);
        }
        // Welch and Satterthwaite's count of the components.
        int freedom = scale == 0 ? runs.get(0).freedom : (int) Math.round(variance * variance / uncertainty);
        return new Mean(
                samples,
                value,
                scale * Math.sqrt(variance),
                tau,
                freedom,
                scale == 0 ? 0 : third / Math.pow(variance, 1.5),
                runs.stream().flatMap(run -> run.flaw.stream()).findFirst(),
                runs.get(0).sampling);
    }

    /** With the same noise about another value. */
    Mean movedTo(double other) {
        return new Mean(samples, other, standardError, tau, freedom, skew, flaw, sampling);
    }

    Mean with(Optional<WhyInconclusive> other) {
        return new Mean(samples, value, standardError, tau, freedom, skew, other, sampling);
    }

    Mean withErrorOfAtLeast(double least) {
        return new Mean(samples, value, Math.max(least, standardError), tau, freedom, skew, flaw, sampling);
    }

    /** The standard deviation of the rows. */
    double scatter() {
        return standardError == 0 ? 0 : standardError * Math.sqrt(samples / tau);
    }

    public boolean isLongEnough() {
        return sampling == Sampling.INDEPENDENT
                ? samples >= Independence.LEAST_ROWS
                : samples >= LEAST_SAMPLES && freedom >= LEAST_FREEDOM;
    }

    /** What to say if it is not long enough. */
    public WhyInconclusive shortness() {
        return sampling == Sampling.INDEPENDENT ? WhyInconclusive.FEW_ROWS : WhyInconclusive.TOO_SHORT;
    }

    /** How many standard errors are as rare as that many of a normal deviate. */
    public double reach(double sigmas) {
        return standardError * Significance.inBars(sigmas, freedom + 1);
    }

    /** The shift that such a test catches 95 times in 100. */
    double detectable(double sigmas) {
        if (sampling == Sampling.CHAIN) {
            return reach(sigmas) + Estimate.POWER_SIGMAS * standardError;
        }
        // Another few rows would have another error, and perhaps a skew that shrinks their deviation.
        double reach = reach(sigmas) / LEAST_SHRINK;
        return reach + Estimate.POWER_SIGMAS * Math.hypot(standardError, reach / Math.sqrt(2.0 * freedom));
    }

    /** The standard error, widened for its own uncertainty so that two of it hold the truth as often as they should. */
    public double error() {
        return reach(2) / 2;
    }

    /** How far it lies above another value, as a normal deviate. */
    public double sigmasFrom(double other) {
        if (value == other) {
            return 0;
        }
        double t = Math.max(-1e100, Math.min(1e100, (value - other) / standardError));
        // A run that missed the long tail has both a low mean and a small error. This is the first term of Hall's
        // remedy, trusted for a fifth at most.
        double shrunk = t * Math.max(LEAST_SHRINK, Math.min(1, 1 + skew * t / 3));
        return Significance.asNormal(shrunk, freedom + 1);
    }
}
