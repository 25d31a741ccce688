package org.fermitrap.arith;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A real number known to lie within a radius of a binary midpoint, after Johansson's Arb (IEEE Trans. Comput. 66,
 * 1281).
 *
 * <p>An operation with no finite bound, such as division by a ball that holds zero, gives {@link #UNKNOWN}.
 */
public final class Ball {
    public static final Ball ZERO = of(0);
    public static final Ball ONE = of(1);
    public static final Ball UNKNOWN = new Ball(BigInteger.ZERO, 0, Magnitude.INFINITE);

    /** The midpoint is mantissa·2^exponent. */
    public final BigInteger mantissa;

    public final long exponent;
    public final Magnitude radius;
    /** At least |midpoint|. */
    public final Magnitude size;
    /** Every point is under 2^reach in size. */
    public final long reach;

    public Ball(BigInteger mantissa, long exponent, Magnitude radius) {
        this.mantissa = mantissa;
        this.exponent = mantissa.signum() == 0 ? 0 : exponent;
        this.radius = radius;
        this.size = Magnitude.above(mantissa, exponent);
        this.reach = Math.max(size.ceilingExponent(), radius.ceilingExponent()) + 1;
    }

    public static Ball of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Ball of(BigInteger value) {
        return new Ball(value, 0, Magnitude.ZERO);
    }

    /** Exactly the given finite double. */
    public static Ball of(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("not a finite number: " + value);
        }
        int exponent = Math.getExponent(value) - 52;
        return new Ball(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent, Magnitude.ZERO);
    }

    public static Ball of(Rational value, int bits) {
        return value.denominator().bitCount() == 1
                ? rounded(value.numerator(), 1L - value.denominator().bitLength(), Magnitude.ZERO, bits)
                : of(value.numerator()).over(of(value.denominator()), bits);
    }

    public static Ball of(BigDecimal value, int bits) {
        Ball power = of(10).pow(Math.abs((long) value.scale()), bits);
        Ball digits = of(value.unscaledValue());
        return value.scale() > 0 ? digits.over(power, bits) : digits.times(power, bits);
    }

    /** Cuts a mantissa to {@code bits} bits; what is cut is under one unit of what stays. */
    public static Ball rounded(BigInteger mantissa, long exponent, Magnitude radius, int bits) {
        int excess = mantissa.bitLength() - bits;
        if (excess <= 0) {
            return new Ball(mantissa, exponent, radius);
        }
        boolean exact = radius.isZero() && mantissa.getLowestSetBit() >= excess;
        Magnitude wider = exact ? radius : radius.plus(Magnitude.powerOfTwo(exponent + excess));
        return new Ball(mantissa.shiftRight(excess), exponent + excess, wider);
    }

    /** ⌊value·2^shift⌋, for a shift that may be hugely negative. */
    public static BigInteger shifted(BigInteger value, long shift) {
        return value.signum() == 0 ? value : value.shiftLeft(Math.toIntExact(Math.max(shift, -value.bitLength() - 1L)));
    }

    public Ball round(int bits) {
        return mantissa.bitLength() <= bits ? this : rounded(mantissa, exponent, radius, bits);
    }

    public Magnitude radius() {
        return radius;
    }

    public Ball midpoint() {
        return new Ball(mantissa, exponent, Magnitude.ZERO);
    }

    /** The midpoint exactly, for a ball of moderate exponent. */
    public BigDecimal midpointDecimal() {
        int shift = Math.toIntExact(exponent);
        return shift >= 0
                ? new BigDecimal(mantissa.shiftLeft(shift))
                : new BigDecimal(mantissa.multiply(BigInteger.valueOf(5).pow(-shift)), -shift);
    }

    public Ball widen(Magnitude error) {
        return new Ball(mantissa, exponent, radius.plus(error));
    }

    /** At least |x| for every x in the ball. */
    public Magnitude upper() {
        return size.plus(radius);
    }

    /** At most |x| for every x in the ball. */
    public Magnitude lower() {
        return Magnitude.below(mantissa, exponent).minusRoundedDown(radius);
    }

    /** 1 or −1 if every point has that sign, and otherwise 0. */
    public int certainSign() {
        return lower().isZero() ? 0 : mantissa.signum();
    }

    public boolean isExactZero() {
        return mantissa.signum() == 0 && radius.isZero();
    }

    /** About log₂(|midpoint| / radius); huge for an exact ball, and not positive if it may hold zero. */
    public long accuracy() {
        return size.ceilingExponent() - radius.ceilingExponent() - 1;
    }

    /** Roughly the midpoint, for choosing parameters and for drawing. */
    public double approximate() {
        int shift = Math.max(0, mantissa.bitLength() - 62);
        int power = (int) Math.max(-5000, Math.min(5000, exponent + shift));
        return Math.scalb(mantissa.shiftRight(shift).doubleValue(), power);
    }

    public Ball negate() {
        return new Ball(mantissa.negate(), exponent, radius);
    }

    public Ball abs() {
        return mantissa.signum() < 0 ? negate() : this;
    }

    /** This times 2^power, exactly. */
    public Ball shift(long power) {
        return new Ball(mantissa, exponent + power, radius.shift(power));
    }

    public Ball plus(Ball other, int bits) {
        Magnitude error = radius.plus(other.radius);
        if (mantissa.signum() == 0 || other.mantissa.signum() == 0) {
            Ball term = mantissa.signum() == 0 ? other : this;
            return rounded(term.mantissa, term.exponent, error, bits);
        }
        long frame = Math.min(exponent, other.exponent);
        long lowestUseful = Math.max(size.ceilingExponent(), other.size.ceilingExponent()) - bits - 4;
        if (frame < lowestUseful) {
            // Each term is cut by less than one unit of the frame.
            frame = lowestUseful;
            error = error.plus(Magnitude.powerOfTwo(frame + 1));
        }
        BigInteger sum = shifted(mantissa, exponent - frame).add(shifted(other.mantissa, other.exponent - frame));
        return rounded(sum, frame, error, bits);
    }

    public Ball minus(Ball other, int bits) {
        return plus(other.negate(), bits);
    }

    public Ball times(Ball other, int bits) {
        Magnitude error = productError(size, radius, other.size, other.radius);
        long drop = (long) mantissa.bitLength() + other.mantissa.bitLength() - bits - 4;
        if (drop > 0 && !error.isZero() && LongProduct.suits(mantissa, other.mantissa)) {
            long unit = exponent + other.exponent + drop;
            return rounded(
                    LongProduct.of(mantissa, other.mantissa, drop),
                    unit,
                    error.plus(Magnitude.powerOfTwo(unit + 1)),
                    bits);
        }
        return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, error, bits);
    }

    /** |(a + r)(b + s) − ab| ≤ |a|s + |b|r + rs. */
    static Magnitude productError(Magnitude a, Magnitude r, Magnitude b, Magnitude s) {
        return new Magnitude.ProductSum().add(a, s).add(b, r).add(r, s).total();
    }

    public Ball times(long factor, int bits) {
        return times(of(factor), bits);
    }

    public Ball squared(int bits) {
        return times(this, bits);
    }

    /** |(a + r)/(b + s) − a/b| ≤ (r + |a/b|·s) / (|b| − s). */
    public Ball over(Ball divisor, int bits) {
        Magnitude least = divisor.lower();
        if (least.isZero()) {
            return UNKNOWN;
        }
        if (!divisor.radius.isZero()
                && Math.min(bits, Math.min(divisor.accuracy(), divisor.mantissa.bitLength()))
                        > LongProduct.LEAST_BITS) {
            return times(divisor.inverse(bits + 8), bits);
        }
        Magnitude ratio = size.over(Magnitude.below(divisor.mantissa, divisor.exponent));
        Magnitude error = radius.plus(ratio.times(divisor.radius)).over(least);
        int shift = Math.max(0, bits + 2 + divisor.mantissa.bitLength() - mantissa.bitLength());
        BigInteger[] quotient = mantissa.shiftLeft(shift).divideAndRemainder(divisor.mantissa);
        long unit = exponent - divisor.exponent - shift;
        if (quotient[1].signum() != 0) {
            return rounded(quotient[0], unit, error.plus(Magnitude.powerOfTwo(unit)), bits);
        }
        // Trailing zeros would make every later product pay for the full length.
        int zeros = Math.max(0, quotient[0].getLowestSetBit());
        return rounded(quotient[0].shiftRight(zeros), unit + zeros, error, bits);
    }

    /**
     * One step of Newton's method, for a tight ball: BigInteger's division is four times as slow as a product. With a
     * guess g and δ = 1 − xg, 1/x = g(1 + δ) + δ²/x.
     */
    Ball inverse(int bits) {
        int half = bits / 2 + 8;
        Ball guess = ONE.over(round(half), half).midpoint();
        Ball miss = ONE.minus(times(guess, bits), bits);
        return guess.plus(guess.times(miss, half), bits)
                .widen(miss.upper().times(miss.upper()).over(lower()));
    }

    public Ball over(long divisor, int bits) {
        return over(of(divisor), bits);
    }

    /** This to an integer power, by repeated squaring. */
    public Ball pow(long power, int bits) {
        if (power < 0) {
            return ONE.over(pow(-power, bits + 2), bits);
        }
        if (power == 0) {
            return ONE;
        }
        int length = Long.SIZE - Long.numberOfLeadingZeros(power);
        int working = bits + length + 2;
        Ball result = this;
        for (int bit = length - 2; bit >= 0; bit--) {
            result = result.squared(working);
            if ((power >>> bit & 1) == 1) {
                result = result.times(this, working);
            }
        }
        return result.round(bits);
    }

    /** Whether every point of {@code other} is certainly in this ball. */
    public boolean contains(Ball other) {
        int bits = Math.max(mantissa.bitLength(), other.mantissa.bitLength()) + Long.SIZE;
        return !radius.isLessThan(other.minus(midpoint(), bits).upper());
    }

    @Override
    public String toString() {
        return mantissa + "*2^" + exponent + " +/- 2^" + radius.log2();
    }
}
