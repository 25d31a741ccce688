package org.fermitrap.arith;

import java.math.BigInteger;

/**
 * The upper part of a product of integers.
 *
 * <p>From 2560 bits on BigInteger uses Karatsuba's method, which must find the lower half too, and which takes the
 * compiler most of a second. Here one short loop sums only the columns that matter, in limbs of 56 bits.
 */
final class LongProduct {
    static final int LEAST_BITS = 2560;

    private static final int LIMB_BYTES = 7;
    private static final int LIMB = Byte.SIZE * LIMB_BYTES;

    /** Limbs are held shifted by this, so that the two halves of a product are whole limbs. */
    private static final int RAISED = (Long.SIZE - LIMB) / 2;

    /** The halves of a column of this many products each fit an unsigned long. */
    private static final int MOST_LIMBS = 255;

    /** The columns left out sum to under 2^(LIMB + 8) units of the first one kept. */
    private static final int GUARD_BITS = LIMB + 11;

    private LongProduct() {}

    static boolean suits(BigInteger a, BigInteger b) {
        int shorter = Math.min(a.bitLength(), b.bitLength());
        return shorter >= LEAST_BITS && shorter < (MOST_LIMBS - 1) * LIMB;
    }

    /** ab/2^drop, within 1⅛. */
    static BigInteger of(BigInteger a, BigInteger b, long drop) {
        if (!suits(a, b) || drop < GUARD_BITS || drop > (long) a.bitLength() + b.bitLength()) {
            return Ball.shifted(a.multiply(b), -drop);
        }
        int first = (int) (drop - GUARD_BITS) / LIMB;
        byte[] upper = columns(limbs(a.abs().toByteArray()), limbs(b.abs().toByteArray()), first);
        return new BigInteger(a.signum() * b.signum(), upper).shiftRight((int) drop - first * LIMB);
    }

    /** Least first. */
    private static long[] limbs(byte[] bytes) {
        long[] limbs = new long[(bytes.length - 1) / LIMB_BYTES + 1];
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = limb(bytes, bytes.length - LIMB_BYTES * i);
        }
        return limbs;
    }

    private static long limb(byte[] bytes, int end) {
        long limb = 0;
        for (int at = Math.max(0, end - LIMB_BYTES); at < end; at++) {
            limb = (limb << Byte.SIZE) | (bytes[at] & 0xFF);
        }
        return limb << RAISED;
    }

    /** The product from limb {@code first} up, most significant byte first. */
    private static byte[] columns(long[] a, long[] b, int first) {
        byte[] bytes = new byte[(a.length + b.length - first) * LIMB_BYTES];
        long carry = 0;
        for (int column = first, end = bytes.length; end > 0; column++, end -= LIMB_BYTES) {
            carry = column(a, b, column, carry, bytes, end);
        }
        return bytes;
    }

    /** Writes one limb, and gives the carry, which is unsigned. */
    private static long column(long[] a, long[] b, int column, long carry, byte[] bytes, int end) {
        long low = carry & ((1L << LIMB) - 1);
        long high = carry >>> LIMB;
        int last = Math.min(column, a.length - 1);
        for (int i = Math.max(0, column - b.length + 1); i <= last; i++) {
            low += (a[i] * b[column - i]) >>> (2 * RAISED);
            high += Math.multiplyHigh(a[i], b[column - i]);
        }
        for (int at = end - 1; at >= end - LIMB_BYTES; at--) {
            bytes[at] = (byte) low;
            low >>>= Byte.SIZE;
        }
        return high + low;
    }
}
