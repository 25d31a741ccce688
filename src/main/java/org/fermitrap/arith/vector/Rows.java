package org.fermitrap.arith.vector;

/** Loops over a row, which holds one limb of every point. */
final class Rows {
    /** Adding and then subtracting it rounds a number under 2^75 to a multiple of 2^24. */
    private static final double ROUNDER = 0x1.8p76;

    private Rows() {}

    static void addMultiple(double[] sum, double factor, double[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    /** Exactly. It leaves each of {@code low} at most 2^23 in size. */
    static void carry(double[] low, double[] high) {
        for (int i = 0; i < low.length; i++) {
            double excess = (low[i] + ROUNDER) - ROUNDER;
            low[i] -= excess;
            high[i] += excess * 0x1p-24;
        }
    }

    /** The largest size of two limbs together, in units of the lower one. */
    static double largest(double[] high, double[] low) {
        double largest = 0;
        for (int i = 0; i < high.length; i++) {
            double size = Math.abs(high[i] * 0x1p24 + low[i]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    /** One of the three limbs of each number, counted from the lowest. Only the highest has a sign. */
    static double[] limbs(long[] values, int place) {
        double[] limbs = new double[values.length];
        long mask = place == 2 ? -1 : (1L << Limbs.LIMB_BITS) - 1;
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = (double) (values[i] >> (Limbs.LIMB_BITS * place) & mask);
        }
        return limbs;
    }
}
