package org.fermitrap.arith;

import java.math.BigInteger;

/** Real roots of balls, and roots of unity. */
public final class Roots {
    private Roots() {}

    /** The positive root of a positive ball. */
    public static Ball root(Ball x, int degree, int bits) {
        if (degree == 1 || (x.radius.isZero() && Ball.ONE.contains(x))) {
            return x;
        }
        if (degree == 2) {
            return squareRoot(x, bits);
        }
        // exp turns the absolute error of the logarithm, which may be as large as 2^60, into a relative one.
        int working = bits + Long.SIZE;
        return Exponential.exp(Logarithm.log(x, working).over(degree, working), bits);
    }

    /** The integer root errs by under one unit, and |√(m + r) − √m| ≤ r/√m. */
    private static Ball squareRoot(Ball x, int bits) {
        if (x.certainSign() <= 0) {
            return Ball.UNKNOWN;
        }
        long shift = Math.max(0, 2L * bits + 4 - x.mantissa.bitLength());
        shift += (x.exponent - shift) & 1;
        BigInteger root = floorRoot(x.mantissa.shiftLeft((int) shift));
        long unit = (x.exponent - shift) / 2;
        return Ball.rounded(
                root, unit, Magnitude.powerOfTwo(unit).plus(x.radius.over(Magnitude.below(root, unit))), bits);
    }

    /**
     * ⌊√n⌋. BigInteger's own takes every step of Newton's method at full length. Here the root of the upper half is the
     * guess, and one step from any guess never lands below the floor.
     */
    static BigInteger floorRoot(BigInteger n) {
        int quarter = n.bitLength() / 4 - 1;
        BigInteger root;
        if (n.bitLength() <= Long.SIZE - 2) {
            root = BigInteger.valueOf((long) Math.sqrt(n.doubleValue()) + 1);
        } else {
            BigInteger guess = floorRoot(n.shiftRight(2 * quarter)).shiftLeft(quarter);
            root = guess.add(n.divide(guess)).shiftRight(1);
        }
        while (root.multiply(root).compareTo(n) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }

    /** e^(2πi/order). */
    public static ComplexBall ofUnity(long order, int bits) {
        int working = bits + 8;
        return Exponential.exp(ComplexBall.of(Ball.ZERO, pi(working).shift(1).over(order, working), working), bits);
    }

    /** Machin's formula: π = 16 atan(1/5) − 4 atan(1/239). */
    public static Ball pi(int bits) {
        int working = bits + 24;
        return arctangentOfInverse(5, working)
                .shift(4)
                .minus(arctangentOfInverse(239, working).shift(2), bits);
    }

    /** Nested floors equal one floor, so each term errs by under one unit, as does the alternating rest. */
    private static Ball arctangentOfInverse(int x, int bits) {
        BigInteger square = BigInteger.valueOf((long) x * x);
        BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(x));
        BigInteger sum = BigInteger.ZERO;
        int terms = 0;
        for (; power.signum() > 0; terms++) {
            BigInteger term = power.divide(BigInteger.valueOf(2L * terms + 1));
            sum = terms % 2 == 0 ? sum.add(term) : sum.subtract(term);
            power = power.divide(square);
        }
        return new Ball(sum, -bits, Magnitude.of(terms + 1, -bits));
    }
}
