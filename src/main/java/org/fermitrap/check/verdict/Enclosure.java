package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;

/**
 * An exact value in the unit of a column: it lies between low·10^shift and high·10^shift.
 *
 * <p>Converting a rounded value and rounding again could spoil a digit or a verdict, so both ends are carried.
 */
record Enclosure(BigDecimal low, BigDecimal high, long shift) {
    /** This exponent is beyond any in a file, and within what a BigDecimal can calculate with. */
    private static final long FARTHEST = 1_050_000_000;

    /** Encloses a finite exact value, which is right to half a unit of its last digit, times a factor. */
    static Enclosure of(Decimal exact, Rational factor, int digits) {
        BigInteger slack = exact.digits().signum() == 0 ? BigInteger.ZERO : BigInteger.ONE;
        BigDecimal divisor = new BigDecimal(factor.denominator());
        return new Enclosure(
                new BigDecimal(exact.digits().subtract(slack).multiply(factor.numerator()))
                        .divide(divisor, new MathContext(digits + 2, RoundingMode.FLOOR)),
                new BigDecimal(exact.digits().add(slack).multiply(factor.numerator()))
                        .divide(divisor, new MathContext(digits + 2, RoundingMode.CEILING)),
                exact.exponent());
    }

    private BigDecimal scaled(BigDecimal significand) {
        return significand.scaleByPowerOfTen((int) Math.max(-FARTHEST, Math.min(FARTHEST, shift)));
    }

    BigDecimal least() {
        return scaled(low);
    }

    BigDecimal most() {
        return scaled(high);
    }

    private BigDecimal middleSignificand() {
        return low.add(high).multiply(new BigDecimal("0.5"));
    }

    BigDecimal middle() {
        return scaled(middleSignificand());
    }

    /** Whether both ends round to the same digits. */
    boolean decides(int digits) {
        return Decimal.of(low, digits).equals(Decimal.of(high, digits));
    }

    Decimal rounded(int digits) {
        return Decimal.of(middleSignificand(), digits).timesPowerOfTen(shift);
    }
}
