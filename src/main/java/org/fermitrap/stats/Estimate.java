package org.fermitrap.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fermitrap.work.Status;

/**
 * What a run says of one value, which with a sign s is the ratio ⟨Es⟩/⟨s⟩. Its status is the one rule for a mean.
 *
 * @param reference the exact value that it is held against
 * @param kind of the rows
 * @param noise the mean of (E − value)·s, whose error over the mean sign is that of the ratio
 * @param deviation the mean of (E − reference)·s. Testing it against zero stays valid where the ratio's error does not.
 */
public record Estimate(double value, double reference, Kind kind, Mean noise, Mean deviation, Optional<Mean> sign) {

    /** A bias is caught 95 times in 100 if it lies this far past the threshold. */
    public static final double POWER_SIGMAS = 1.645;

    private static final double FAR_DEVIATIONS = 4;

    /** What the rows are. */
    public enum Kind {
        SAMPLES,
        /** The signs themselves. */
        SIGNS,
        /** One value that has no noise, and is judged by its digits. */
        CONSTANT
    }

    /** Of rows that all hold one value, which may miss the reference by its last digit. */
    public static Estimate ofConstant(int rows, double value, double reference, double lastDigit) {
        Mean mean = Mean.ofConstant(rows, value, Sampling.CHAIN);
        double miss = Math.abs(value - reference) <= lastDigit ? 0 : value - reference;
        return new Estimate(value, reference, Kind.CONSTANT, mean, mean.movedTo(miss), Optional.empty());
    }

    static Estimate of(double[] values, double reference, Sampling sampling) {
        Mean mean = Mean.of(values, sampling);
        return new Estimate(
                mean.value(), reference, Kind.SAMPLES, mean, mean.movedTo(mean.value() - reference), Optional.empty());
    }

    /**
     * Of the signs themselves. If they are all ±1, the reference fixes their variance, which a run that has met few of
     * one kind underrates.
     *
     * @param tau the correlation time to assume if they never change
     */
    static Estimate ofSigns(double[] signs, double reference, double tau, Sampling sampling) {
        Mean mean = Mean.of(signs, sampling);
        // Near 1, a sign stands still and has rare spikes by its nature.
        mean = mean.with(mean.flaw().filter(WhyInconclusive::isOfOrder));
        if (Arrays.stream(signs).allMatch(sign -> Math.abs(sign) == 1)) {
            double memory = Math.max(1, mean.standardError() == 0 ? tau : mean.tau());
            mean = mean.withErrorOfAtLeast(Math.sqrt(Math.max(0, 1 - reference * reference) * memory / signs.length));
        }
        return new Estimate(
                mean.value(), reference, Kind.SIGNS, mean, mean.movedTo(mean.value() - reference), Optional.empty());
    }

    /** As part of a run that has this flaw. */
    public Estimate with(WhyInconclusive flaw) {
        return new Estimate(value, reference, kind, noise.with(Optional.of(flaw)), deviation, sign);
    }

    /** The ratio of the means of some products and of the signs or weights in them. */
    static Estimate ofRatio(IntToDoubleFunction product, double[] signs, Mean sign, double reference) {
        double[] weighted = new double[signs.length];
        Arrays.setAll(weighted, i -> product.applyAsDouble(i) - reference * signs[i]);
        Mean deviation = Mean.of(weighted, sign.sampling());
        double ratio = sign.value() == 0 ? reference : reference + deviation.value() / sign.value();
        Arrays.setAll(weighted, i -> product.applyAsDouble(i) - ratio * signs[i]);
        return new Estimate(
                sign.value() == 0 ? Double.NaN : ratio,
                reference,
                Kind.SAMPLES,
                Mean.of(weighted, sign.sampling()),
                deviation,
                Optional.of(sign));
    }

    /** Independent runs of one process, all with signs or all without. */
    public static Estimate pooled(List<Estimate> runs) {
        double reference = runs.get(0).reference;
        Mean deviation = Mean.pooled(runs.stream().map(Estimate::deviation).toList());
        Optional<Mean> sign = runs.get(0)
                .sign
                .map(first -> Mean.pooled(
                        runs.stream().map(run -> run.sign.orElseThrow()).toList()));
        return new Estimate(
                reference + deviation.value() / sign.map(Mean::value).orElse(1.0),
                reference,
                runs.stream().allMatch(run -> run.kind == runs.get(0).kind) ? runs.get(0).kind : Kind.SAMPLES,
                Mean.pooled(runs.stream().map(Estimate::noise).toList()),
                deviation,
                sign);
    }

    double meanSign() {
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

    /**
     * Whether the reference lies far outside the scatter of the rows themselves, which no correlation between them
     * could explain. A constant that is nearly right may be rounded.
     */
    public boolean isFarOff() {
        if (isExact() || isRounded() || noise.samples() < 3) {
            return false;
        }
        return Math.abs(deviation.value())
                > deviation.scatter() * Significance.inBars(FAR_DEVIATIONS, (int) Math.min(1000, noise.samples()));
    }

    /** Within a per cent, a constant may be right as far as it was printed. */
    private boolean isRounded() {
        return noise.standardError() == 0 && !isExact() && Math.abs(deviation.value()) < 0.01 * Math.abs(value);
    }

    /** At a threshold of that many sigmas. */
    public Status status(double sigmas) {
        return whyInconclusive(sigmas).isPresent() ? Status.INCONCLUSIVE : Status.of(Math.abs(sigmas()) <= sigmas);
    }

    /** A run that can be trusted still decides nothing if it agrees only because it is too noisy to disagree. */
    public Optional<WhyInconclusive> whyInconclusive(double sigmas) {
        Optional<WhyInconclusive> untrusted = whyUntrusted(sigmas);
        if (untrusted.isPresent() || Math.abs(sigmas()) > sigmas) {
            return untrusted;
        }
        if (kind == Kind.SIGNS && !isClearOfZero(noise, sigmas)) {
            return Optional.of(WhyInconclusive.NO_SIGN);
        }
        if (reference == 0) {
            return isExact() ? Optional.of(WhyInconclusive.ALWAYS_ZERO) : Optional.empty();
        }
        return detectableBias(sigmas) > Math.abs(reference) ? Optional.of(WhyInconclusive.TOO_WIDE) : Optional.empty();
    }

    private static boolean isClearOfZero(Mean sign, double sigmas) {
        return Math.abs(sign.sigmasFrom(0)) > sigmas;
    }

    private Optional<WhyInconclusive> whyUntrusted(double sigmas) {
        if (noise.flaw().isPresent() || kind == Kind.CONSTANT) {
            return noise.flaw();
        }
        if (!noise.isLongEnough() || sign.filter(mean -> !mean.isLongEnough()).isPresent()) {
            return Optional.of(noise.shortness());
        }
        if (isRounded()) {
            return Optional.of(WhyInconclusive.CONSTANT);
        }
        return sign.filter(mean -> !isClearOfZero(mean, sigmas)).map(mean -> WhyInconclusive.NO_SIGN);
    }

    /** The bias that a test at this threshold catches 95 times in 100. With a weak sign, none is sure to be caught. */
    public double detectableBias(double sigmas) {
        double bias = noise.detectable(sigmas) / Math.abs(meanSign());
        double blur = sign.map(mean -> mean.detectable(sigmas) / mean.value()).orElse(0.0);
        return Math.abs(blur) < 1 ? bias / Math.sqrt(1 - blur * blur) : Double.POSITIVE_INFINITY;
    }
}
