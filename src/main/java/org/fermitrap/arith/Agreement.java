package org.fermitrap.arith;

import java.math.BigDecimal;
import java.math.MathContext;

/** How closely a value matches an exact one. Safe for exponents of any size that a BigDecimal holds. */
public final class Agreement {
    private static final MathContext LEADING = new MathContext(17);

    private Agreement() {}

    /** log₁₀ |value|, and −∞ for zero. */
    public static double log10(BigDecimal value) {
        BigDecimal rounded = value.abs().round(LEADING);
        return StrictMath.log10(rounded.unscaledValue().doubleValue()) - rounded.scale();
    }

    /** −log₁₀ of the difference relative to {@code size}; infinite if there is none. */
    public static double digits(BigDecimal value, BigDecimal exact, BigDecimal size) {
        BigDecimal difference = value.subtract(exact, LEADING);
        return difference.signum() == 0 ? Double.POSITIVE_INFINITY : log10(size) - log10(difference);
    }

    /** The whole digits that agree, from 0 to {@code most}. */
    public static int wholeDigits(BigDecimal value, BigDecimal exact, int most) {
        return (int) Math.max(0, Math.min(most, digits(value, exact, exact)));
    }
}
