package org.fermitrap.arith;

import java.math.BigInteger;

/** Binomial coefficients and factorials. */
public final class Binomial {
    private static final int FACTORS_AT_ONCE = 32;

    private Binomial() {}

    /** top·(top − 1)···(top − count + 1)/count!, a polynomial in {@code top}, which may be negative. */
    public static BigInteger of(BigInteger top, long count) {
        return count < 0 ? BigInteger.ZERO : fallingProduct(top, count).divide(factorial(count));
    }

    public static BigInteger of(long top, long count) {
        if (count < 0 || count * (Long.SIZE - Long.numberOfLeadingZeros(Math.abs(top) + count)) >= Long.SIZE) {
            return of(BigInteger.valueOf(top), count);
        }
        // Shell counts nearly always fit in a long, and every point needs dozens of them.
        long product = 1;
        for (int i = 0; i < count; i++) {
            product = product * (top - i) / (i + 1);
        }
        return BigInteger.valueOf(product);
    }

    public static BigInteger factorial(long n) {
        return fallingProduct(BigInteger.valueOf(n), n);
    }

    /** n! to about this precision. Exactly it would have millions of digits. */
    public static Ball factorial(long n, int bits) {
        Ball product = Ball.ONE;
        for (long top = n; top > 0; top -= FACTORS_AT_ONCE) {
            product = product.times(
                    Ball.of(fallingProduct(BigInteger.valueOf(top), Math.min(top, FACTORS_AT_ONCE))),
                    bits + Integer.SIZE);
        }
        return product;
    }

    /** Halving keeps the factors of equal length, where BigInteger multiplies fastest. */
    private static BigInteger fallingProduct(BigInteger top, long count) {
        if (count <= 1) {
            return count == 0 ? BigInteger.ONE : top;
        }
        long half = count / 2;
        return fallingProduct(top, half).multiply(fallingProduct(top.subtract(BigInteger.valueOf(half)), count - half));
    }
}
