package org.fermitrap.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/**
 * A number as it is printed: digits·10^exponent, where trailing zeros are significant.
 *
 * <p>A partition function can be as small as 10^(−10^17), which {@link BigDecimal} cannot hold.
 */
public record Decimal(BigInteger digits, long exponent) {
    public static final Decimal ZERO = new Decimal(BigInteger.ZERO, 0);
    /** What Z and ln Z can be at T = 0. */
    public static final Decimal POSITIVE_INFINITY = new Decimal(BigInteger.ONE, Long.MAX_VALUE);

    public static final Decimal NEGATIVE_INFINITY = new Decimal(BigInteger.ONE.negate(), Long.MAX_VALUE);

    /** The value rounded half-even, and padded with zeros, to that many significant digits. */
    public static Decimal of(BigDecimal value, int significant) {
        if (value.signum() == 0) {
            return ZERO;
        }
        BigDecimal rounded = value.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        int padding = significant - rounded.precision();
        return new Decimal(
                rounded.unscaledValue().multiply(BigInteger.TEN.pow(padding)), -(long) rounded.scale() - padding);
    }

    /** The number that {@link #toString} gave this text for. */
    public static Decimal parse(String text) {
        if (text.endsWith("Infinity")) {
            return text.startsWith("-") ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        }
        int mark = text.indexOf('e');
        BigDecimal significand = new BigDecimal(mark < 0 ? text : text.substring(0, mark));
        return new Decimal(
                significand.unscaledValue(),
                (mark < 0 ? 0 : Long.parseLong(text.substring(mark + 1))) - significand.scale());
    }

    public Decimal timesPowerOfTen(long power) {
        return digits.signum() == 0 ? this : new Decimal(digits, exponent + power);
    }

    public boolean isFinite() {
        return exponent != Long.MAX_VALUE;
    }

    /** Whether {@link #toBigDecimal} can hold it, with room to calculate. */
    public boolean fitsBigDecimal() {
        return Math.abs(exponent) <= 1_100_000_000;
    }

    public BigDecimal toBigDecimal() {
        return new BigDecimal(digits, Math.toIntExact(-exponent));
    }

    public double toDouble() {
        return Double.parseDouble(toString());
    }

    /** Plain where that shows just the significant digits, else scientific; Python's Decimal reads both. */
    @Override
    public String toString() {
        if (!isFinite()) {
            return digits.signum() < 0 ? "-Infinity" : "Infinity";
        }
        NumberText text = new NumberText();
        text.append(digits.signum() < 0, digits.abs().toString().getBytes(StandardCharsets.US_ASCII), exponent);
        return text.take();
    }
}
