package org.fermitrap.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a run says of one value, which with a sign s is the ratio ⟨Es⟩/⟨s⟩.
 *
 * @param noise the mean of (E − value)·s, whose error over the mean sign is that of the ratio
 * @param deviation the mean of (E − reference)·s. Testing it against zero stays valid where the ratio's error does not.
 */
public record Estimate(double value, Mean noise, Mean deviation, Optional<Mean> sign) {

    /** A bias is caught 95 times in 100 if it lies this far past the threshold. */
    private static final double POWER_SIGMAS = 1.645;

    public static Estimate of(double[] values, double reference) {
        Mean mean = Mean.of(values);
        return new Estimate(mean.value(), mean, mean.movedTo(mean.value() - reference), Optional.empty());
    }

    /**
     * Of the signs themselves. If they are all ±1, the reference fixes their variance, which a run that has met few of
     * one kind underrates.
     *
     * @param tau the correlation time to assume if they never change
     */
    public static Estimate ofSigns(double[] signs, double reference, double tau) {
        Mean mean = Mean.of(signs);
        // Near 1, a sign stands still and has rare spikes by its nature.
        mean = mean.with(mean.flaw().filter(WhyInconclusive.DRIFTING::equals));
        if (Arrays.stream(signs).allMatch(sign -> Math.abs(sign) == 1)) {
            double memory = Math.max(1, mean.standardError() == 0 ? tau : mean.tau());
            mean = mean.withErrorOfAtLeast(Math.sqrt(Math.max(0, 1 - reference * reference) * memory / signs.length));
        }
        return new Estimate(mean.value(), mean, mean.movedTo(mean.value() - reference), Optional.empty());
    }

    /** As part of a run that has this flaw. */
    public Estimate with(WhyInconclusive flaw) {
        return new Estimate(value, noise.with(Optional.of(flaw)), deviation, sign);
    }

    /** With the signs of the rows, and their mean. */
    public static Estimate of(double[] values, double[] signs, Mean sign, double reference) {
        double[] weighted = new double[values.length];
        Arrays.setAll(weighted, i -> (values[i] - reference) * signs[i]);
        Mean deviation = Mean.of(weighted);
        double ratio = sign.value() == 0 ? reference : reference + deviation.value() / sign.value();
        Arrays.setAll(weighted, i -> (values[i] - ratio) * signs[i]);
        return new Estimate(sign.value() == 0 ? Double.NaN : ratio, Mean.of(weighted), deviation, Optional.of(sign));
    }

    /** Independent runs of one process, all with signs or all without. */
    public static Estimate pooled(List<Estimate> runs, double reference) {
        Mean deviation = Mean.pooled(runs.stream().map(Estimate::deviation).toList());
        Optional<Mean> sign = runs.get(0)
                .sign
                .map(first -> Mean.pooled(
                        runs.stream().map(run -> run.sign.orElseThrow()).toList()));
        return new Estimate(
                reference + deviation.value() / sign.map(Mean::value).orElse(1.0),
                Mean.pooled(runs.stream().map(Estimate::noise).toList()),
                deviation,
                sign);
    }

    private double meanSign() {
        return sign.map(Mean::value).orElse(1.0);
    }

    public double error() {
        return noise.error() / Math.abs(meanSign());
    }

    private boolean isExact() {
        return noise.standardError() == 0 && Math.abs(deviation.value()) <= 1e-12 * Math.abs(value);
    }

    /** How far the value lies above the reference, as a normal deviate. */
    public double sigmas() {
        return isExact() ? 0 : deviation.sigmasFrom(0) * (meanSign() < 0 ? -1 : 1);
    }

    /** A sign must stand that many sigmas clear of zero. */
    public Optional<WhyInconclusive> whyInconclusive(double sigmas) {
        if (noise.flaw().isPresent()) {
            return noise.flaw();
        }
        if (!noise.isLongEnough() || sign.filter(mean -> !mean.isLongEnough()).isPresent()) {
            return Optional.of(WhyInconclusive.TOO_SHORT);
        }
        // Within a per cent, a constant may be right as far as it was printed.
        if (noise.standardError() == 0 && !isExact() && Math.abs(deviation.value()) < 0.01 * Math.abs(value)) {
            return Optional.of(WhyInconclusive.CONSTANT);
        }
        return sign.filter(mean -> !(Math.abs(mean.sigmasFrom(0)) > sigmas)).map(mean -> WhyInconclusive.NO_SIGN);
    }

    /** The bias that a test at this threshold catches 95 times in 100. With a weak sign, none is sure to be caught. */
    public double detectableBias(double sigmas) {
        double bias = (noise.reach(sigmas) + POWER_SIGMAS * noise.standardError()) / Math.abs(meanSign());
        double blur = sign.map(mean -> (mean.reach(sigmas) + POWER_SIGMAS * mean.standardError()) / mean.value())
                .orElse(0.0);
        return Math.abs(blur) < 1 ? bias / Math.sqrt(1 - blur * blur) : Double.POSITIVE_INFINITY;
    }
}
