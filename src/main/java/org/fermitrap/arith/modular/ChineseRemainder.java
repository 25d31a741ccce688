package org.fermitrap.arith.modular;

import java.math.BigInteger;
import java.util.List;

/**
 * Joins residues modulo distinct primes below 2^25 into the integer in [0, M/2), where M is their product.
 *
 * <p>With weighted residues r_i the integer is Σ r_i·M/p_i − qM, and Σ r_i/p_i has the whole part q and a fraction
 * below ½. That margin lets doubles find q, so no long division is needed.
 */
public final class ChineseRemainder {
    /** A limb times a residue is under 2^49, so this many fit in a long. */
    private static final int MOST_PRIMES = 1 << 14;

    private static final int LIMB_BYTES = 3;

    static final int LIMB_BITS = Byte.SIZE * LIMB_BYTES;

    private final List<PrimeField> fields;

    private final long[] modulusLimbs;
    private final long[][] cofactorLimbs;
    private final double[] inverses;

    public ChineseRemainder(List<PrimeField> fields) {
        if (fields.size() >= MOST_PRIMES) {
            throw new IllegalArgumentException("too many primes to join: " + fields.size());
        }
        this.fields = List.copyOf(fields);
        BigInteger product = BigInteger.ONE;
        for (PrimeField field : fields) {
            product = product.multiply(BigInteger.valueOf(field.prime()));
        }
        modulusLimbs = limbs(product);
        cofactorLimbs = new long[fields.size()][];
        inverses = new double[fields.size()];
        for (int i = 0; i < inverses.length; i++) {
            cofactorLimbs[i] = quotient(modulusLimbs, fields.get(i).prime());
            inverses[i] = 1.0 / fields.get(i).prime();
        }
    }

    /** Of a value that is not negative, least first. */
    static long[] limbs(BigInteger value) {
        long[] limbs = new long[value.bitLength() / LIMB_BITS + 1];
        byte[] bytes = value.toByteArray();
        for (int place = 0; place < bytes.length; place++) {
            limbs[place / LIMB_BYTES] |=
                    (bytes[bytes.length - 1 - place] & 0xffL) << (Byte.SIZE * (place % LIMB_BYTES));
        }
        return limbs;
    }

    private static long[] quotient(long[] limbs, int divisor) {
        long[] quotient = new long[limbs.length];
        long rest = 0;
        for (int limb = limbs.length - 1; limb >= 0; limb--) {
            rest = (rest << LIMB_BITS) + limbs[limb];
            quotient[limb] = rest / divisor;
            rest %= divisor;
        }
        return quotient;
    }

    /** The factor by which residues of this prime must be multiplied before {@link #join}. */
    public long weight(int prime) {
        PrimeField field = fields.get(prime);
        long cofactor = 0;
        for (int limb = modulusLimbs.length - 1; limb >= 0; limb--) {
            cofactor = ((cofactor << LIMB_BITS) + cofactorLimbs[prime][limb]) % field.prime();
        }
        return field.inverse(cofactor);
    }

    /** The integer whose weighted residues are {@code residues[prime][index]}. */
    public BigInteger join(int[][] residues, int index) {
        long[] sum = new long[modulusLimbs.length];
        double turns = 0.25;
        for (int prime = 0; prime < inverses.length; prime++) {
            addMultiple(sum, cofactorLimbs[prime], residues[prime][index]);
            turns += residues[prime][index] * inverses[prime];
        }
        addMultiple(sum, modulusLimbs, -(long) turns);
        return carried(sum);
    }

    private static void addMultiple(long[] sum, long[] limbs, long factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += limbs[i] * factor;
        }
    }

    private static BigInteger carried(long[] limbs) {
        byte[] bytes = new byte[limbs.length * LIMB_BYTES];
        long carry = 0;
        int place = bytes.length;
        for (long limb : limbs) {
            carry += limb;
            for (int i = 0; i < LIMB_BYTES; i++) {
                bytes[--place] = (byte) carry;
                carry >>= Byte.SIZE;
            }
        }
        return new BigInteger(1, bytes);
    }
}
