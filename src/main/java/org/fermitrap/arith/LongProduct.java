package org.fermitrap.arith;

import java.math.BigInteger;
import java.nio.ByteBuffer;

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

    private static final long MASK = (1L << LIMB) - 1;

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
        ByteBuffer padded = ByteBuffer.allocate(bytes.length + Long.BYTES).put(Long.BYTES, bytes);
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = (padded.getLong(bytes.length - LIMB_BYTES * i) & MASK) << RAISED;
        }
        return limbs;
    }

    /** The product from limb {@code first} up, most significant byte first. The carry is unsigned. */
    private static byte[] columns(long[] a, long[] b, int first) {
        ByteBuffer bytes = ByteBuffer.allocate((a.length + b.length - first) * LIMB_BYTES + 1);
        long carry = 0;
        for (int column = first, at = bytes.capacity() - Long.BYTES; at >= 0; column++, at -= LIMB_BYTES) {
            long low = carry & MASK;
            long high = carry >>> LIMB;
            int last = Math.min(column, a.length - 1);
            for (int i = Math.max(0, column - b.length + 1); i <= last; i++) {
                low += (a[i] * b[column - i]) >>> (2 * RAISED);
                high += Math.multiplyHigh(a[i], b[column - i]);
            }
            bytes.putLong(at, low & MASK);
            carry = high + (low >>> LIMB);
        }
        return bytes.array();
    }
}
