package org.fermitrap.stats;

/** Means over consecutive rows. They have the same mean as the rows, and so the same error, at a bounded cost. */
public final class Blocks {
    /** More would sharpen an error by under a per cent. */
    private static final int MOST = 8192;

    private Blocks() {}

    /** The rows of a block, if there are to be few enough blocks. */
    static int rowsEach(int rows) {
        return (rows + MOST - 1) / MOST;
    }

    /** The means of whole blocks of that many rows. */
    public static double[] means(double[] rows, int each) {
        double[] means = new double[rows.length / each];
        for (int block = 0; block < means.length; block++) {
            double sum = 0;
            for (int i = block * each; i < (block + 1) * each; i++) {
                sum += rows[i];
            }
            means[block] = sum / each;
        }
        return means;
    }

    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values[0] + sum / values.length;
    }

    /** The error of the mean if these values were independent. */
    public static double naiveError(double[] values) {
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return Math.sqrt(squares / values.length / (values.length - 1));
    }
}
