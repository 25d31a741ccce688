package org.fermitrap.stats;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * How far a series remembers, by Geyer's initial monotone sequence (Statistical Science 7, 473).
 *
 * @param tau 1 + 2Σρ up to the first pair of lags whose sum is not positive. If the series rings, that is too much.
 * @param window the lags in that sum
 */
record Correlation(double tau, int window) {
    /** Of values whose mean is zero, and not all of which are. */
    static Correlation of(double[] centred) {
        double[] covariances = covariances(centred);
        double sum = 0;
        double previous = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; lag + 1 < centred.length && covariances[lag] + covariances[lag + 1] > 0; lag += 2) {
            previous = Math.min(previous, covariances[lag] + covariances[lag + 1]);
            sum += previous;
        }
        return new Correlation(2 * sum / covariances[0] - 1, lag);
    }

    /** Padding to twice the length keeps the transform from wrapping round. */
    private static double[] covariances(double[] centred) {
        int size = 4 * Integer.highestOneBit(Math.max(1, centred.length - 1));
        double[][] parts = {Arrays.copyOf(centred, size), new double[size]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < size; i++) {
            parts[0][i] = parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i];
            parts[1][i] = 0;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return parts[0];
    }
}
