package org.fermitrap.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermitrap.work.Refusal;

/** How much each row of a run counts: its sign, its weight, or their product. A mean is then ⟨E·s·w⟩/⟨s·w⟩. */
public final class Weights {
    /**
     * The effective, independent rows that are needed, times their share of all rows. Uneven weights need more, since a
     * run that has not yet met their tail has both a wrong mean and a small error. It is set by the calibration.
     */
    private static final double LEAST_EFFECTIVE = 200;

    private static final int MOST_SORTED = 100_000;

    private final double[] signs;
    private final double[] weights;
    private final double[] factors;
    private final Optional<Mean> meanFactor;
    private final boolean tooUneven;
    private final Sampling sampling;

    /** Either may be empty. The weights are scaled in place, so that runs can be pooled. */
    public Weights(double[] signs, double[] weights, Sampling sampling) {
        this.sampling = sampling;
        this.signs = signs;
        this.weights = weights;
        if (weights.length > 0 && Arrays.stream(weights).allMatch(weight -> weight < 0)) {
            throw new Refusal("every weight is negative")
                    .onCommandLine("if they are logarithms, map them to log_weight");
        }
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(1);
        double size = Arrays.stream(weights)
                        .map(weight -> Math.abs(weight) / largest)
                        .average()
                        .orElse(1)
                * largest;
        if (!(size > 0)) {
            throw new Refusal("every weight is zero");
        }
        Arrays.setAll(weights, row -> weights[row] / size);
        factors = weights.length == 0
                ? signs
                : signs.length == 0
                        ? weights
                        : IntStream.range(0, signs.length)
                                .mapToDouble(row -> signs[row] * weights[row])
                                .toArray();
        meanFactor = factors.length == 0 ? Optional.empty() : Optional.of(Mean.of(factors, sampling));
        // Kish's share of the rows that count in effect. Nearly even weights lose nothing worth a test of their own.
        double share = 1
                / Arrays.stream(weights)
                        .map(weight -> weight * weight)
                        .average()
                        .orElse(1);
        share = Math.min(share, shareByTail(weights));
        tooUneven = share < 0.75
                && share * weights.length / Math.max(1, meanFactor.orElseThrow().tau()) < LEAST_EFFECTIVE / share;
    }

    /**
     * The share that log-normal weights with this upper tail would have. Kish's own is too high in just the runs that
     * have missed their largest weights, which would then be the only ones decided.
     */
    private static double shareByTail(double[] weights) {
        int stride = 1 + weights.length / MOST_SORTED;
        double[] sorted = IntStream.iterate(0, row -> row < weights.length, row -> row + stride)
                .mapToDouble(row -> Math.abs(weights[row]))
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        // One in 40 lies over 1.96 standard deviations above the median.
        double spread = sorted.length == 0
                ? 0
                : Math.log(sorted[sorted.length - 1 - sorted.length / 40] / sorted[sorted.length / 2]) / 1.96;
        return Math.exp(-spread * spread);
    }

    /** Turns logarithms into weights, in place and without overflow. */
    public static double[] exponentiate(double[] logarithms) {
        double largest = Arrays.stream(logarithms).max().orElse(0);
        Arrays.setAll(logarithms, row -> Math.exp(logarithms[row] - largest));
        return logarithms;
    }

    /** That of each row, or none if all count alike. */
    public double[] factors() {
        return factors;
    }

    public Estimate estimate(double[] values, double exact) {
        return meanFactor
                .map(mean -> checked(Estimate.ofRatio(row -> values[row] * factors[row], factors, mean, exact)))
                .orElseGet(() -> Estimate.of(values, exact, sampling));
    }

    /** Of a sum of values and of products that already hold the sign. The products may be empty. */
    public Estimate estimate(double[] values, double[] products, double exact) {
        return products.length == 0
                ? estimate(values, exact)
                : checked(Estimate.ofRatio(
                        row -> product(values, products, row), factors, meanFactor.orElseThrow(), exact));
    }

    /** The same for a bin of a histogram. */
    public BinEstimate estimateBin(double[] values, double[] products, double exact) {
        return BinEstimate.of(
                estimate(values, products, exact), values.length, row -> product(values, products, row), this::factor);
    }

    private double factor(int row) {
        return factors.length == 0 ? 1 : factors[row];
    }

    private double product(double[] values, double[] products, int row) {
        return values[row] * factor(row)
                + (products.length == 0 ? 0 : products[row] * (weights.length == 0 ? 1 : weights[row]));
    }

    /** Of the signs themselves, with the correlation time to assume if they never change. */
    public Estimate estimateSign(double exact, double tau) {
        return weights.length == 0
                ? Estimate.ofSigns(signs, exact, tau, sampling)
                : checked(Estimate.ofRatio(row -> factors[row], weights, Mean.of(weights, sampling), exact));
    }

    private Estimate checked(Estimate estimate) {
        return tooUneven ? estimate.with(WhyInconclusive.FEW_EFFECTIVE) : estimate;
    }
}
