package org.fermitrap.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    /** Keeps the expansion of a typed number to a size that is handled at once. */
    private static final int MOST_TYPED_DIGITS = 20_000;

    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = numerator.gcd(denominator);
            common = denominator.signum() < 0 ? common.negate() : common;
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigDecimal value) {
        if (Math.abs((long) value.scale()) > MOST_TYPED_DIGITS || value.precision() > MOST_TYPED_DIGITS) {
            throw new Refusal(Refusal.quote(value.toString()) + " is out of range; keep digits and exponent within "
                    + MOST_TYPED_DIGITS);
        }
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? new Rational(value.unscaledValue(), power)
                : of(value.unscaledValue().multiply(power));
    }

    /** Reads a decimal such as {@code 0.1} or {@code 2e-3}, or a quotient of two, exactly. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        try {
            if (slash < 0) {
                return of(new BigDecimal(text.strip()));
            }
            return of(new BigDecimal(text.substring(0, slash).strip()))
                    .over(of(new BigDecimal(text.substring(slash + 1).strip())));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new Refusal(Refusal.quote(text) + " is not a number; write one like 3, 0.25, 1e-3 or 1/3", e);
        }
    }

    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Rational over(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    /** This less the nearest whole number: over −½, and at most ½. */
    public Rational offWhole() {
        BigInteger rest = numerator.mod(denominator);
        return new Rational(
                rest.shiftLeft(1).compareTo(denominator) > 0 ? rest.subtract(denominator) : rest, denominator);
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** The bits that it takes to write this fraction down. */
    public int height() {
        return numerator.bitLength() + denominator.bitLength();
    }

    /** The square root of a non-negative fraction, if that is a fraction too. */
    public Optional<Rational> exactSquareRoot() {
        Rational root = new Rational(numerator.sqrt(), denominator.sqrt());
        return root.times(root).equals(this) ? Optional.of(root) : Optional.empty();
    }

    /** The value as a decimal, if it has a finite one. */
    public Optional<BigDecimal> exactDecimal() {
        BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
        boolean finite = BigInteger.valueOf(5).pow(odd.bitLength()).mod(odd).signum() == 0;
        return finite ? Optional.of(new BigDecimal(numerator).divide(new BigDecimal(denominator))) : Optional.empty();
    }

    public BigDecimal round(int digits) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    /** The value in full if its decimal is finite, and otherwise rounded to {@code digits}. */
    public String toDecimalString(int digits) {
        if (isInteger()) {
            return numerator.toString();
        }
        Optional<BigDecimal> exact = exactDecimal();
        if (exact.isEmpty()) {
            return Decimal.of(round(digits), digits).toString();
        }
        return Decimal.of(exact.get(), exact.get().precision()).toString();
    }

    /** The value within two units in the last place of a double, or zero or infinite beyond its range. */
    public double toDouble() {
        int top = Math.max(0, numerator.bitLength() - 64);
        int bottom = Math.max(0, denominator.bitLength() - 64);
        return Math.scalb(
                numerator.shiftRight(top).doubleValue()
                        / denominator.shiftRight(bottom).doubleValue(),
                top - bottom);
    }

    /** The natural logarithm of a positive fraction, to about the precision of a double whatever its size. */
    public double log() {
        int octaves = numerator.bitLength() - denominator.bitLength();
        if (Math.abs(octaves) <= 1) {
            double excess = minus(ONE).toDouble();
            return StrictMath.log1p(excess);
        }
        Rational reduced =
                new Rational(numerator.shiftLeft(Math.max(0, -octaves)), denominator.shiftLeft(Math.max(0, octaves)));
        return StrictMath.log(reduced.toDouble()) + octaves * StrictMath.log(2);
    }

    @Override
    public int compareTo(Rational other) {
        if (denominator.equals(other.denominator)) {
            return numerator.compareTo(other.numerator);
        }
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    // Written out because linking a record's own equals and hashCode adds 30 ms to every command.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
