package org.fermitrap.arith;

import java.math.BigInteger;

/**
 * A non-negative bound with 53 bits and a {@code long} exponent: the radius of a ball.
 *
 * <p>Operations round up unless their name says otherwise. A double operation is within half a unit in the last place,
 * so one step to the next double makes it a bound.
 */
public final class Magnitude {
    /** Far enough from any real exponent to order correctly, and near enough to zero to be added without overflow. */
    private static final long EXTREME = Long.MAX_VALUE / 4;

    public static final Magnitude ZERO = new Magnitude(0, -EXTREME);
    public static final Magnitude INFINITE = new Magnitude(Double.POSITIVE_INFINITY, EXTREME);
    public static final Magnitude ONE = new Magnitude(1, 0);

    /** In [1, 2), or zero, or infinite. */
    private final double mantissa;

    private final long exponent;

    private Magnitude(double mantissa, long exponent) {
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    /** Exactly {@code value}·2^{@code exponent}, for a value that is zero or a positive normal double. */
    public static Magnitude of(double value, long exponent) {
        if (value == 0) {
            return ZERO;
        }
        if (!(value < Double.POSITIVE_INFINITY) || exponent > EXTREME - 2048) {
            return INFINITE;
        }
        if (exponent < 2048 - EXTREME) {
            throw new ArithmeticException("exponent underflow");
        }
        int shift = Math.getExponent(value);
        return new Magnitude(value * twoTo(-shift), exponent + shift);
    }

    public static Magnitude powerOfTwo(long exponent) {
        return of(1, exponent);
    }

    /** At least e^(−z). The double z ≥ 0 may be too large by a relative 2^−44, which covers many roundings. */
    public static Magnitude decay(double z) {
        double octaves = Math.min(z, 0x1p50) / Math.log(2) * (1 - 0x1p-42);
        double whole = Math.floor(octaves);
        return z >= 0 ? of(Math.pow(2, whole - octaves) * (1 + 0x1p-48), -(long) whole) : INFINITE;
    }

    /** At least |value|·2^exponent. */
    static Magnitude above(BigInteger value, long exponent) {
        return near(value, exponent, 1 + 0x1p-51);
    }

    /** At most |value|·2^exponent. */
    static Magnitude below(BigInteger value, long exponent) {
        return near(value, exponent, 1 - 0x1p-51);
    }

    /** The shift errs by 2^−61 and each of the two roundings by 2^−53, which the margin outweighs. */
    private static Magnitude near(BigInteger value, long exponent, double margin) {
        int shift = value.bitLength() < 1000 ? 0 : value.bitLength() - 62;
        return of(Math.abs(value.shiftRight(shift).doubleValue()) * margin, exponent + shift);
    }

    /** 2^power for a power within the normal range. */
    public static double twoTo(long power) {
        return Double.longBitsToDouble((power + 1023) << 52);
    }

    /** The mantissa in units of 2^frame, for a frame at or above the exponent. Never zero, so never too small. */
    private double inFrame(long frame) {
        return mantissa * twoTo(Math.max(exponent - frame, -200));
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    public boolean isFinite() {
        return mantissa < 2;
    }

    /** An exponent e with this &lt; 2^e. */
    public long ceilingExponent() {
        return exponent + 1;
    }

    /** Approximately log₂ of this, for choosing parameters. */
    public double log2() {
        return (double) exponent + Math.log(mantissa) / Math.log(2);
    }

    public Magnitude plus(Magnitude other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        long frame = Math.max(exponent, other.exponent);
        return of(Math.nextUp(inFrame(frame) + other.inFrame(frame)), frame);
    }

    /** A lower bound on max(0, this − other). */
    Magnitude minusRoundedDown(Magnitude other) {
        if (!other.isLessThan(this)) {
            return ZERO;
        }
        return of(Math.nextDown(mantissa - other.inFrame(exponent)), exponent);
    }

    public Magnitude times(Magnitude other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        return of(Math.nextUp(mantissa * other.mantissa), exponent + other.exponent);
    }

    /** The divisor must be a lower bound for the quotient to be an upper one. */
    public Magnitude over(Magnitude divisor) {
        if (divisor.isZero()) {
            return INFINITE;
        }
        return isZero() ? ZERO : of(Math.nextUp(mantissa / divisor.mantissa), exponent - divisor.exponent);
    }

    public Magnitude shift(long power) {
        return of(mantissa, exponent + power);
    }

    /** At least √(this² + other²). */
    Magnitude hypot(Magnitude other) {
        long frame = Math.max(exponent, other.exponent);
        double x = inFrame(frame);
        double y = other.inFrame(frame);
        return of(Math.sqrt(x * x + y * y) * (1 + 0x1p-50), frame);
    }

    public boolean isLessThan(Magnitude other) {
        return exponent != other.exponent ? exponent < other.exponent : mantissa < other.mantissa;
    }

    /** This value as an exact ball. */
    public Ball toBall() {
        return isFinite() ? Ball.of(mantissa).shift(isZero() ? 0 : exponent) : Ball.UNKNOWN;
    }

    /** An upper bound on a sum of products, gathered without allocating. */
    public static final class ProductSum {
        private double sum;
        private long frame = -2 * EXTREME;

        public ProductSum add(Magnitude first, Magnitude second) {
            if (!first.isZero() && !second.isZero()) {
                add(first.mantissa * second.mantissa, first.exponent + second.exponent);
            }
            return this;
        }

        /** Adds value·2^exponent, for a value of at least 1 that may have been rounded once. */
        public ProductSum add(double value, long exponent) {
            if (exponent > frame) {
                sum *= twoTo(Math.max(frame - exponent, -200));
                frame = exponent;
            }
            sum = (sum + value * twoTo(Math.max(exponent - frame, -200))) * (1 + 0x1p-50);
            return this;
        }

        public Magnitude total() {
            return of(sum, frame);
        }
    }
}
