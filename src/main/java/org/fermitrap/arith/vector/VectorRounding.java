package org.fermitrap.arith.vector;

import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.Rounding;

/** Prints each ball of a {@link BallVector} on whose digits all its numbers agree. One thread at a time may use it. */
public final class VectorRounding {
    /** Just below a power of ten the digits are ten times finer, and a radius must stay under half of one of those. */
    private static final double WIDEST = 1.0 / 32;

    /** The digits come this many at a time. As many past the last one decide its rounding. */
    private static final int CHUNK_DIGITS = 9;

    private static final int CHUNK = 1_000_000_000;
    private static final long MASK = (1L << Limbs.LIMB_BITS) - 1;

    /** The values over 10^exponent, which leaves them under ½. */
    private final BallVector fractions;

    private final long exponent;
    private final byte[] digits;

    /** The most zeros that a fraction may start with, before the radius reaches its last digit; or −1. */
    private final int mostZeros;

    /** For each number of such zeros, the radius in units of the last digit. */
    private final double[] radii;

    /** The limbs of one fraction after the point, and its decimal digits. */
    private final long[] limbs;

    private final byte[] decimals;

    public VectorRounding(BallVector values, int significant) {
        boolean usable = values.count > 0 && values.radius.isLessThan(values.size);
        exponent = usable ? (long) Math.ceil((double) (values.size.ceilingExponent() + 2) * Rounding.LOG10_OF_2) : 0;
        fractions = values.times(ShortDecimals.powerOfTen(-exponent, values.bits()));
        digits = new byte[significant];
        // A fraction with more zeros is left to a route that gives it an exponent of its own.
        radii = new double[values.bits() / 3];
        Magnitude radius = fractions.radius;
        for (int i = 0; i < significant; i++) {
            radius = radius.times(Magnitude.of(10, 0));
        }
        int zeros = 0;
        usable &= fractions.count > 0
                && fractions.size.isLessThan(Magnitude.powerOfTwo(-1))
                && fractions.top > -radii.length;
        for (; usable && zeros < radii.length && radius.isLessThan(Magnitude.of(WIDEST, 0)); zeros++) {
            radii[zeros] = Magnitude.twoTo(Math.max(-60, radius.ceilingExponent()));
            radius = radius.times(Magnitude.of(10, 0));
        }
        mostZeros = zeros - 1;
        limbs = new long[usable ? (int) (fractions.count - 1 - fractions.top) : 0];
        decimals = new byte[zeros + significant + 2 * CHUNK_DIGITS];
    }

    /** Appends the nearest number with these digits, if that is decided. A tie or a zero never is. */
    public boolean print(int point, NumberText line) {
        if (mostZeros < 0) {
            return false;
        }
        boolean negative = load(point, fractions.sign) < 0;
        if (negative) {
            load(point, -fractions.sign);
        }
        int zeros = 0;
        for (int length = 0; length < zeros + digits.length + CHUNK_DIGITS; length += CHUNK_DIGITS) {
            writeChunk(length);
            while (zeros < length + CHUNK_DIGITS && decimals[zeros] == '0') {
                zeros++;
            }
            if (zeros > mostZeros) {
                return false;
            }
        }
        int rest = 0;
        for (int i = 0; i < CHUNK_DIGITS; i++) {
            rest = 10 * rest + decimals[zeros + digits.length + i] - '0';
        }
        // The digits that follow add less than one to the rest.
        if (Math.abs(rest - CHUNK / 2) <= radii[zeros] * CHUNK + 2) {
            return false;
        }
        System.arraycopy(decimals, zeros, digits, 0, digits.length);
        int carry = rest > CHUNK / 2 ? increment() : 0;
        line.append(negative, digits, exponent - zeros - digits.length + carry);
        return true;
    }

    /** Makes limbs that are not negative, and gives the whole part that is left: −1 for a negative fraction, or 0. */
    private long load(int point, double sign) {
        long carry = 0;
        for (int place = limbs.length - 1, row = fractions.count - 1; place >= 0; place--, row--) {
            carry += row < 0 ? 0 : (long) (sign * fractions.rows[row][point]);
            limbs[place] = carry & MASK;
            carry >>= Limbs.LIMB_BITS;
        }
        return carry;
    }

    /** Multiplying the fraction by a power of ten is exact, and brings its next digits before the point. */
    private void writeChunk(int from) {
        long carry = 0;
        for (int place = limbs.length - 1; place >= 0; place--) {
            carry += limbs[place] * CHUNK;
            limbs[place] = carry & MASK;
            carry >>= Limbs.LIMB_BITS;
        }
        int chunk = (int) carry;
        for (int i = from + CHUNK_DIGITS - 1; i >= from; i--, chunk /= 10) {
            decimals[i] = (byte) ('0' + chunk % 10);
        }
    }

    /** Gives 1 if that carried past the first digit. */
    private int increment() {
        for (int place = digits.length - 1; place >= 0; place--) {
            if (digits[place] != '9') {
                digits[place]++;
                return 0;
            }
            digits[place] = '0';
        }
        digits[0] = '1';
        return 1;
    }
}
