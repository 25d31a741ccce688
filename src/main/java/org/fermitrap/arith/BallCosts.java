package org.fermitrap.arith;

/** Measured times of ball operations, for cost estimates. docs/performance.md compares them with real runs. */
public final class BallCosts {
    private BallCosts() {}

    /** Seconds for one real multiplication with its rounding. */
    public static double multiplication(double bits) {
        double words = bits / 64;
        // Karatsuba's method and LongProduct begin at 40 words.
        return addition(bits) + 1.1e-9 * (words < 40 ? words * words : 1600 * StrictMath.pow(words / 40, 1.7));
    }

    /** Seconds for one sum, or one product with a short number. */
    public static double addition(double bits) {
        return 1.1e-7 + 1e-8 * bits / 64;
    }

    /** Seconds for one exponential or logarithm. */
    public static double function(double bits) {
        return (35 + 1.6 * Math.sqrt(bits)) * multiplication(bits);
    }

    /** Bytes of one ball. */
    public static double bytes(double bits) {
        return 160 + bits / 8;
    }
}
