package org.fermitrap.arith;

import java.math.BigInteger;

/**
 * A binary floating-point number of any width and range, rounded to nearest-even as IEEE 754 does. It has no radius.
 */
public record Floating(BigInteger mantissa, long exponent) {
    public static final Floating ZERO = new Floating(BigInteger.ZERO, 0);
    public static final Floating ONE = new Floating(BigInteger.ONE, 0);

    /** The midpoint of a ball, rounded. */
    public static Floating of(Ball value, int bits) {
        return rounded(value.mantissa, value.exponent, bits);
    }

    private static Floating rounded(BigInteger mantissa, long exponent, int bits) {
        BigInteger size = mantissa.abs();
        int excess = size.bitLength() - bits;
        if (excess <= 0) {
            return new Floating(mantissa, exponent);
        }
        boolean up = size.testBit(excess - 1) && (size.testBit(excess) || size.getLowestSetBit() < excess - 1);
        BigInteger kept = up ? size.shiftRight(excess).add(BigInteger.ONE) : size.shiftRight(excess);
        return new Floating(mantissa.signum() < 0 ? kept.negate() : kept, exponent + excess);
    }

    public boolean isZero() {
        return mantissa.signum() == 0;
    }

    /** An exponent e with 2^(e−1) ≤ |this| ≤ 2^e; very negative for zero. */
    public long top() {
        return isZero() ? Long.MIN_VALUE / 4 : exponent + mantissa.bitLength();
    }

    public Floating plus(Floating other, int bits) {
        // A term under a quarter of the other's last place cannot change it.
        if (Math.abs(top() - other.top()) > bits + 2) {
            return top() > other.top() ? this : other;
        }
        long frame = Math.min(exponent, other.exponent);
        return rounded(
                Ball.shifted(mantissa, exponent - frame).add(Ball.shifted(other.mantissa, other.exponent - frame)),
                frame,
                bits);
    }

    public Floating times(Floating other, int bits) {
        return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, bits);
    }

    /** The divisor must not be zero. */
    public Floating over(Floating divisor, int bits) {
        int shift = bits + 3 + divisor.mantissa.bitLength();
        BigInteger[] quotient = mantissa.shiftLeft(shift).divideAndRemainder(divisor.mantissa);
        // A last bit that records a remainder keeps an inexact quotient off a tie.
        BigInteger sticky = BigInteger.valueOf((long) quotient[1].signum() * divisor.mantissa.signum());
        return rounded(quotient[0].shiftLeft(1).add(sticky), exponent - divisor.exponent - shift - 1, bits);
    }

    public Ball toBall() {
        return new Ball(mantissa, exponent, Magnitude.ZERO);
    }
}
