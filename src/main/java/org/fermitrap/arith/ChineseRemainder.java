package org.fermitrap.arith;

import java.math.BigInteger;
import java.util.List;

/** Joins residues modulo distinct primes below 2^25 into the integer in [0, Π primes). */
public final class ChineseRemainder {
    /** A limb times a residue is under 2^49, so 2^14 of them fit in a long. */
    private static final int LIMB_BYTES = 3;

    private final List<PrimeField> fields;
    private final BigInteger modulus;
    /** The limbs of modulus / prime, least first. */
    private final long[][] cofactors;

    public ChineseRemainder(List<PrimeField> fields) {
        this.fields = List.copyOf(fields);
        BigInteger product = BigInteger.ONE;
        for (PrimeField field : fields) {
            product = product.multiply(BigInteger.valueOf(field.prime()));
        }
        modulus = product;
        cofactors = new long[fields.size()][modulus.bitLength() / (8 * LIMB_BYTES) + 2];
        for (int i = 0; i < cofactors.length; i++) {
            byte[] bytes = cofactor(i).toByteArray();
            for (int place = 0; place < bytes.length; place++) {
                cofactors[i][place / LIMB_BYTES] |=
                        (bytes[bytes.length - 1 - place] & 0xffL) << (8 * (place % LIMB_BYTES));
            }
        }
    }

    private BigInteger cofactor(int prime) {
        return modulus.divide(BigInteger.valueOf(fields.get(prime).prime()));
    }

    /** The factor by which residues of this prime must be multiplied before {@link #join}. */
    public long weight(int prime) {
        PrimeField field = fields.get(prime);
        return field.inverse(field.residue(cofactor(prime)));
    }

    /** The integer whose weighted residues are {@code residues.get(prime)[index]}. */
    public BigInteger join(List<int[]> residues, int index) {
        long[] sum = new long[cofactors[0].length];
        for (int prime = 0; prime < cofactors.length; prime++) {
            addMultiple(sum, cofactors[prime], residues.get(prime)[index]);
        }
        byte[] bytes = new byte[sum.length * LIMB_BYTES];
        long carry = 0;
        int place = bytes.length;
        for (long limb : sum) {
            carry += limb;
            for (int i = 0; i < LIMB_BYTES; i++) {
                bytes[--place] = (byte) carry;
                carry >>= 8;
            }
        }
        return new BigInteger(1, bytes).mod(modulus);
    }

    private static void addMultiple(long[] sum, long[] limbs, long factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += limbs[i] * factor;
        }
    }
}
