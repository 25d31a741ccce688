package org.fermitrap.arith;

import java.math.BigInteger;

/**
 * Many sums of a few balls, each taken a whole number of times. A ball is cut once into limbs of fixed point, and
 * adding it then costs a few operations on {@code long}s.
 */
public final class FixedSums {
    private static final int LIMB_BITS = 24;
    private static final long MASK = (1L << LIMB_BITS) - 1;

    /** A limb holds this many terms without overflow, with room for one more count of up to 2^31. */
    private static final long MOST_BETWEEN_CARRIES = 1L << 38;

    private final int fractionBits;
    private final int limbs;
    /** For each sum, its limbs from the lowest up, and then the count of its terms. */
    private final long[] cells;

    private long sinceCarry;
    private Magnitude widestTerm = Magnitude.ZERO;

    /**
     * A ball in limbs, with a bound on its radius and on what was cut off.
     */
    public static final class Term {
        private final long[] digits;
        private final Magnitude error;

        private Term(long[] digits, Magnitude error) {
            this.digits = digits;
            this.error = error;
        }
    }

    /** For terms under 2^wholeBits in size, and fewer than 2^62 in a sum. Any other term makes every sum unknown. */
    public FixedSums(int count, int wholeBits, int fractionBits) {
        this.fractionBits = fractionBits;
        limbs = (wholeBits + fractionBits) / LIMB_BITS + 2;
        cells = new long[Math.multiplyExact(count, limbs + 1)];
    }

    /** It serves any sums of the same bits. */
    public Term term(Ball value) {
        // The top limb takes only carries and the sign, so that it cannot overflow.
        long[] digits = new long[limbs];
        if (value.reach + fractionBits > (limbs - 1L) * LIMB_BITS) {
            return new Term(digits, Magnitude.INFINITE);
        }
        BigInteger rest = Ball.shifted(value.mantissa, value.exponent + fractionBits);
        for (int limb = 0; limb < limbs; limb++) {
            digits[limb] = limb < limbs - 1 ? rest.longValue() & MASK : rest.longValue();
            rest = rest.shiftRight(LIMB_BITS);
        }
        return new Term(digits, value.radius.plus(Magnitude.powerOfTwo(-fractionBits)));
    }

    /** Adds a term to one sum, a positive number of times. */
    public void add(int sum, Term term, int times) {
        int first = sum * (limbs + 1);
        for (int limb = 0; limb < limbs; limb++) {
            cells[first + limb] += term.digits[limb] * times;
        }
        cells[first + limbs] += times;
        if (widestTerm.isLessThan(term.error)) {
            widestTerm = term.error;
        }
        sinceCarry += times;
        if (sinceCarry > MOST_BETWEEN_CARRIES) {
            carry();
        }
    }

    private void carry() {
        for (int first = 0; first < cells.length; first += limbs + 1) {
            for (int cell = first; cell < first + limbs - 1; cell++) {
                cells[cell + 1] += cells[cell] >> LIMB_BITS;
                cells[cell] &= MASK;
            }
        }
        sinceCarry = 0;
    }

    /** Exactly zero if nothing was added to it. */
    public Ball get(int sum) {
        int first = sum * (limbs + 1);
        long count = cells[first + limbs];
        if (count == 0) {
            return Ball.ZERO;
        }
        BigInteger total = BigInteger.ZERO;
        for (int limb = limbs - 1; limb >= 0; limb--) {
            total = total.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(cells[first + limb]));
        }
        return new Ball(total, -fractionBits, widestTerm.times(Ball.of(count).upper()));
    }

    /** The time of one {@link #add}, and of finding its sum. */
    public static double seconds(double bits) {
        return 1e-8 + 1e-9 * bits / LIMB_BITS;
    }
}
