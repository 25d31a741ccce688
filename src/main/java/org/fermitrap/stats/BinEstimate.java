package org.fermitrap.stats;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * What a run says of one bin of a histogram, which may be a sum of rare events. Its error is then itself a count, and
 * too small in just the runs that have met too few of them.
 *
 * @param raw as for any other estimator
 * @param baseline the value that most rows have, such as 0 in a far bin or 1 in a deep level, or else 0
 * @param activity the mean distance of the rows from the baseline, each times the size of its sign and weight
 */
public record BinEstimate(Estimate raw, double baseline, double activity) {
    /** With fewer, neither the size of an event nor the memory of the run is known well enough to fail a bin. */
    private static final double LEAST_EVENTS = 40;

    /** With fewer, a tenth of the rows may have none by chance. */
    private static final double STEADY_EVENTS = 200;

    /** With the product of each row, and the sign and weight in it. */
    static BinEstimate of(Estimate raw, int rows, IntToDoubleFunction product, IntToDoubleFunction factor) {
        // Single precision undoes the rounding of the product.
        float[] values = new float[rows];
        // Boyer and Moore's vote finds the majority, if there is one.
        float common = 0;
        int lead = 0;
        for (int row = 0; row < rows; row++) {
            values[row] = (float) (product.applyAsDouble(row) / factor.applyAsDouble(row));
            common = lead == 0 ? values[row] : common;
            lead += lead == 0 || values[row] == common ? 1 : -1;
        }
        int votes = 0;
        for (float value : values) {
            votes += value == common ? 1 : 0;
        }
        double baseline = 2 * votes > rows && Float.isFinite(common) ? common : 0;
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            sum += values[row] == baseline
                    ? 0
                    : Math.abs(product.applyAsDouble(row) - baseline * factor.applyAsDouble(row));
        }
        return new BinEstimate(raw, baseline, sum / rows);
    }

    /** All runs count, since those that filled the bin are those in which it is high. */
    public static BinEstimate pooled(List<BinEstimate> runs) {
        Estimate pool = Estimate.pooled(runs.stream().map(BinEstimate::raw).toList());
        return new BinEstimate(
                new Estimate(
                        pool.value(),
                        pool.reference(),
                        pool.kind(),
                        pool.noise().with(Optional.empty()),
                        pool.deviation(),
                        pool.sign()),
                runs.stream()
                        .map(BinEstimate::baseline)
                        .reduce((one, other) -> one.equals(other) ? one : 0)
                        .orElseThrow(),
                runs.stream()
                                .mapToDouble(
                                        run -> run.activity * run.raw.noise().samples())
                                .sum()
                        / pool.noise().samples());
    }

    /** The number of equal, independent counts that would be as noisy. */
    public double events() {
        return activity == 0 ? 0 : Math.pow(activity / raw.noise().standardError(), 2);
    }

    /** How far the exact value lies from the baseline. */
    public double content() {
        return Math.abs(raw.reference() - baseline);
    }

    /** The events that a bin with this content should have, if its events are as large as those of this one. */
    public double eventsFor(double content) {
        return content * Math.abs(raw.meanSign()) * events() / activity;
    }

    public boolean isSparse() {
        boolean patchy = raw.noise()
                .flaw()
                .filter(flaw -> flaw.isFault() && !flaw.isOfOrder())
                .isPresent();
        return events() < (patchy ? STEADY_EVENTS : LEAST_EVENTS);
    }

    /** Whether it lies on the side of the exact value where events are missing. */
    public boolean isLow() {
        return (raw.reference() - baseline) * (raw.value() - raw.reference()) < 0;
    }

    /**
     * Whether it is too high for chance by Markov's inequality, which holds however few the counts are and however they
     * hang together. It needs rows that are never negative.
     */
    public boolean isOverfull(double sigmas) {
        return raw.sign().isEmpty()
                && Math.abs(activity - raw.value()) <= 1e-9 * activity
                && raw.value() * Significance.chance(sigmas) > Math.abs(raw.reference());
    }

    /** The variance of a count grows with its mean, so a low bin is tested with the error that it should have had. */
    public Estimate judged() {
        if (activity == 0) {
            // Any error that it seems to have is the rounding of a ratio.
            Mean still =
                    Mean.ofConstant((int) raw.noise().samples(), 0, raw.noise().sampling());
            return new Estimate(baseline, raw.reference(), raw.kind(), still, still, raw.sign())
                    .with(WhyInconclusive.FEW_COUNTS);
        }
        Mean deviation = raw.deviation();
        if (isLow()) {
            deviation = deviation.withErrorOfAtLeast(
                    deviation.standardError() * Math.sqrt(1 + Math.abs(deviation.value()) / activity));
        }
        Estimate judged = new Estimate(raw.value(), raw.reference(), raw.kind(), raw.noise(), deviation, raw.sign());
        return isSparse() ? judged.with(WhyInconclusive.FEW_COUNTS) : judged;
    }
}
