package org.fermitrap.stats;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The centre and the width of a histogram in each row. They show a transient or a memory that the noise of single bins
 * hides, and are two tests where the bins would be hundreds.
 */
public final class Moments {
    private Moments() {}

    /** From the rows of each bin, in the order of the bins. */
    public static List<double[]> of(int bins, int rows, IntFunction<double[]> bin) {
        double[] first = new double[rows];
        double[] second = new double[rows];
        for (int index = 0; index < bins && rows > 1; index++) {
            double[] values = bin.apply(index);
            // The mean over the variance turns a density back into counts, whatever the volume of its bin.
            double toCounts = Math.abs(Blocks.mean(values)) / Math.pow(Blocks.naiveError(values), 2) / rows;
            double fromMiddle = index - (bins - 1) / 2.0;
            for (int row = 0; row < rows && Double.isFinite(toCounts); row++) {
                first[row] += toCounts * values[row] * (index + 1);
                second[row] += toCounts * values[row] * fromMiddle * fromMiddle;
            }
        }
        return List.of(first, second);
    }
}
