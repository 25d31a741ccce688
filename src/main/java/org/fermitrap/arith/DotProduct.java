package org.fermitrap.arith;

import java.math.BigInteger;

/**
 * Sums of products of balls, with one rounding frame for the whole sum.
 *
 * <p>A term far below the largest is multiplied at reduced length, or only enters the radius.
 */
public final class DotProduct {
    private static final int GUARD_BITS = 8;
    /** A shorter saving does not pay for the copy. */
    private static final int WORTH_CUTTING = 256;

    private DotProduct() {}

    /** Σ a[i]·b[i] over the length of {@code a}. */
    public static Ball of(Ball[] a, Ball[] b, int bits) {
        return strided(a, 0, b, 0, 1, a.length, bits);
    }

    /** Σ a[k]·b[n − k] for k from 1 to {@code count}. */
    public static Ball convolution(Ball[] a, Ball[] b, int n, int count, int bits) {
        return strided(a, 1, b, n - 1, -1, count, bits);
    }

    private static Ball strided(Ball[] a, int aFirst, Ball[] b, int bFirst, int bStep, int count, int bits) {
        long top = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            top = Math.max(top, a[aFirst + i].reach + b[bFirst + i * bStep].reach);
        }
        if (top < Ball.ZERO.reach / 2) {
            return Ball.ZERO;
        }
        if (top > Ball.UNKNOWN.reach / 2) {
            return Ball.UNKNOWN;
        }
        long frame = top - bits - GUARD_BITS;
        BigInteger sum = BigInteger.ZERO;
        Magnitude.ProductSum error = new Magnitude.ProductSum();
        for (int i = 0; i < count; i++) {
            Ball x = a[aFirst + i];
            Ball y = b[bFirst + i * bStep];
            long height = x.reach + y.reach - frame;
            if (height > 0) {
                sum = sum.add(product(x, y, frame, (int) height));
                error.add(x.size, y.radius).add(y.size, x.radius).add(x.radius, y.radius);
            }
        }
        // A skipped term is under one unit of the frame, and a kept one errs by under two.
        return Ball.rounded(sum, frame, error.add(2.0 * count, frame).total(), bits);
    }

    /**
     * The product, under 2^height units, in units of 2^frame. Cutting a factor costs under ⅛ unit, and the product 1⅛.
     */
    private static BigInteger product(Ball x, Ball y, long frame, int height) {
        int xCut = cut(x, height);
        int yCut = cut(y, height);
        return LongProduct.of(
                x.mantissa.shiftRight(xCut),
                y.mantissa.shiftRight(yCut),
                frame - x.exponent - xCut - y.exponent - yCut);
    }

    private static int cut(Ball factor, int height) {
        int spare = factor.mantissa.bitLength() - height - 5;
        return spare >= WORTH_CUTTING ? spare : 0;
    }
}
