package org.fermitrap;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.Sampling;
import org.fermitrap.stats.Significance;
import org.fermitrap.stats.Transient;
import org.fermitrap.stats.Weights;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Refusal;

/**
 * A raw run, to be held against its exact mean. It finds the transient, and allows for correlation between the rows.
 *
 * <pre>{@code
 * double exact = Fermitrap.thermodynamics(trap, temperature, 15).energy().doubleValue();
 * assertEquals(Series.Status.OK, Series.of(energies).check(exact).status());
 * }</pre>
 */
public final class Series {
    private final double[] values;
    private final double[] signs;
    private final double[] weights;
    private final OptionalInt skipped;
    private final Sampling sampling;

    /**
     * The three answers. A run is inconclusive if it is too short, drifts, is too noisy, or has a sign that cannot
     * be told from zero.
     */
    public enum Status {
        OK,
        FAIL,
        INCONCLUSIVE
    }

    /**
     * What a run shows.
     *
     * @param status the verdict
     * @param samples the rows that count
     * @param skipped the rows of the transient
     * @param tau the correlation time 1 + 2Σρ, in rows
     * @param mean the mean, reweighted if there are signs or weights
     * @param error its error
     * @param sigmas how far the mean lies above the exact one, as a normal deviate
     * @param detectableBias the bias that would be caught 95 times in 100
     */
    public record Result(
            Status status,
            int samples,
            int skipped,
            double tau,
            double mean,
            double error,
            double sigmas,
            double detectableBias) {}

    private Series(double[] values, double[] signs, double[] weights, OptionalInt skipped, Sampling sampling) {
        this.sampling = sampling;
        this.weights = weights;
        this.values = values;
        this.signs = signs;
        this.skipped = skipped;
    }

    /** The values of one estimator, in their order. */
    public static Series of(double[] values) {
        return new Series(finite(values), new double[0], new double[0], OptionalInt.empty(), Sampling.CHAIN);
    }

    private static double[] finite(double[] rows) {
        if (rows.length == 0 || !Arrays.stream(rows).allMatch(row -> Math.abs(row) < 1e150)) {
            throw new Refusal("a series needs at least one value, and all must be finite and under 1e150");
        }
        return rows.clone();
    }

    /** With a sign for each value, so that the mean is ⟨Es⟩/⟨s⟩. */
    public Series withSigns(double[] rowSigns) {
        return new Series(values, forEachValue(rowSigns, "signs"), weights, skipped, sampling);
    }

    /** With a weight for each value, so that the mean is ⟨Ew⟩/⟨w⟩, or ⟨Esw⟩/⟨sw⟩ with signs. */
    public Series withWeights(double[] rowWeights) {
        return new Series(values, signs, forEachValue(rowWeights, "weights"), skipped, sampling);
    }

    private double[] forEachValue(double[] rows, String what) {
        if (rows.length != values.length) {
            throw new Refusal("there are " + rows.length + " " + what + " for " + values.length + " values");
        }
        return finite(rows);
    }

    /** Drops this many rows, in place of the transient that is found. */
    public Series skipping(int rows) {
        return new Series(
                values,
                signs,
                weights,
                OptionalInt.of((int) Limits.require("the rows to skip", rows, 0, values.length - 1L)),
                sampling);
    }

    /**
     * Says that the rows are independent, as block means or separate runs are. Eight of them are then enough, none is
     * cut as a transient, and the verdict is inconclusive if they show that they are not independent.
     */
    public Series independent() {
        return new Series(values, signs, weights, skipped, Sampling.INDEPENDENT);
    }

    /** The verdict at four sigmas. */
    public Result check(double exact) {
        return check(exact, Significance.threshold(1));
    }

    /** The verdict at this threshold. */
    public Result check(double exact, double sigmas) {
        Estimate estimate = estimate(exact, sigmas);
        int samples = (int) estimate.noise().samples();
        return new Result(
                Status.valueOf(estimate.status(sigmas).name()),
                samples,
                values.length - samples,
                estimate.noise().tau(),
                estimate.value(),
                estimate.error(),
                estimate.sigmas(),
                estimate.detectableBias(sigmas));
    }

    /** Why {@link #check(double)} is inconclusive, in words, if it is. */
    public Optional<String> whyInconclusive(double exact) {
        return whyInconclusive(exact, Significance.threshold(1));
    }

    /** The same at this threshold. */
    public Optional<String> whyInconclusive(double exact, double sigmas) {
        return estimate(exact, sigmas).whyInconclusive(sigmas).map(WhyInconclusive::words);
    }

    private Estimate estimate(double exact, double sigmas) {
        if (!(Math.abs(exact) < 1e150 && sigmas > 0)) {
            throw new Refusal("the exact mean must be finite, and the sigmas positive");
        }
        Transient start = skipped.isPresent() ? new Transient(skipped.getAsInt(), true) : sampling.start(values);
        UnaryOperator<double[]> kept =
                rows -> Arrays.copyOfRange(rows, Math.min(start.rows(), rows.length), rows.length);
        Estimate estimate =
                new Weights(kept.apply(signs), kept.apply(weights), sampling).estimate(kept.apply(values), exact);
        return start.settled() ? estimate : estimate.with(WhyInconclusive.DRIFTING);
    }
}
