package org.fermitrap.arith;

/** Measured times of ball operations, for cost estimates. docs/performance.md compares them with real runs. */
public final class Timing {
    private Timing() {}

    /** Seconds for one real multiplication with its rounding. */
    public static double multiplication(double bits) {
        double words = bits / 64;
        // BigInteger leaves the schoolbook method at 40 words.
        return 1.4e-7 + 1.5e-8 * words + 2e-9 * (words < 40 ? words * words : 1600 * StrictMath.pow(words / 40, 1.7));
    }

    /** Seconds for one exponential or logarithm. */
    public static double function(double bits) {
        return (40 + 3 * Math.sqrt(bits)) * multiplication(bits);
    }

    /** Bytes of one ball. */
    public static double bytes(double bits) {
        return 160 + bits / 8;
    }
}
