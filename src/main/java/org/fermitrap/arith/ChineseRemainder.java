package org.fermitrap.arith;

import java.math.BigInteger;
import java.util.List;

/**
 * Joins residues modulo distinct primes below 2^25 into the integer in [0, M/2), where M is their product.
 *
 * <p>With weighted residues r_i the integer is Σ r_i·M/p_i − qM, and Σ r_i/p_i has the whole part q and a fraction
 * below ½. That margin lets doubles find q, so no long division is needed.
 */
public final class ChineseRemainder {
    /** A limb times a residue is under 2^49, so 2^14 of them fit in a long. */
    private static final int LIMB_BYTES = 3;

    private final List<PrimeField> fields;
    private final BigInteger modulus;
    private final long[] modulusLimbs;
    private final long[][] cofactorLimbs;
    private final double[] inverses;

    public ChineseRemainder(List<PrimeField> fields) {
        this.fields = List.copyOf(fields);
        BigInteger product = BigInteger.ONE;
        for (PrimeField field : fields) {
            product = product.multiply(BigInteger.valueOf(field.prime()));
        }
        modulus = product;
        modulusLimbs = limbs(modulus);
        cofactorLimbs = new long[fields.size()][];
        inverses = new double[fields.size()];
        for (int i = 0; i < inverses.length; i++) {
            cofactorLimbs[i] = limbs(cofactor(i));
            inverses[i] = 1.0 / fields.get(i).prime();
        }
    }

    /** Least first, and as many as the modulus has. */
    private long[] limbs(BigInteger value) {
        long[] limbs = new long[modulus.bitLength() / (Byte.SIZE * LIMB_BYTES) + 1];
        byte[] bytes = value.toByteArray();
        for (int place = 0; place < bytes.length; place++) {
            limbs[place / LIMB_BYTES] |=
                    (bytes[bytes.length - 1 - place] & 0xffL) << (Byte.SIZE * (place % LIMB_BYTES));
        }
        return limbs;
    }

    private BigInteger cofactor(int prime) {
        return modulus.divide(BigInteger.valueOf(fields.get(prime).prime()));
    }

    /** The factor by which residues of this prime must be multiplied before {@link #join}. */
    public long weight(int prime) {
        PrimeField field = fields.get(prime);
        return field.inverse(field.residue(cofactor(prime)));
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
