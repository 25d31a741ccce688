package org.fermitrap.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.fermitrap.arith.Rational;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.table.read.PrintedNumber;
import org.fermitrap.work.Refusal;

/**
 * The rule by which a value agrees.
 *
 * @param custom whether --rtol or --atol has replaced the last printed digit
 */
record Tolerance(BigDecimal relative, BigDecimal absolute, boolean custom, BigDecimal sigmas) {
    static final Option RELATIVE =
            Option.of("rtol", "RELATIVE", "1e-9", "Relative tolerance. With --atol it replaces the last printed digit");
    static final Option ABSOLUTE =
            Option.of("atol", "ABSOLUTE", "0", "Absolute tolerance; the larger of the two applies");
    static final Option SIGMAS = Option.of("sigmas", "SIGMAS", "4", "Tolerance of a value with an error bar");

    private static final int OPTION_DIGITS = 30;

    static Tolerance of(Options options) {
        boolean custom = options.has(RELATIVE) || options.has(ABSOLUTE);
        Tolerance rule = new Tolerance(
                size(options, custom ? RELATIVE.withFallback("0") : RELATIVE),
                size(options, ABSOLUTE),
                custom,
                size(options, SIGMAS));
        if (rule.sigmas.signum() == 0) {
            throw new Refusal("--sigmas must be positive");
        }
        return rule;
    }

    private static BigDecimal size(Options options, Option option) {
        Rational value = options.parsed(option, Rational::parse);
        if (value.signum() < 0) {
            throw new Refusal(option.flag() + " must not be negative");
        }
        return value.exactDecimal().orElseGet(() -> value.round(OPTION_DIGITS));
    }

    /** How far a finite printed value may be from this exact one. */
    BigDecimal allowance(PrintedNumber printed, BigDecimal exact) {
        if (printed.error().isPresent()) {
            return printed.error().get().above().multiply(sigmas);
        }
        return (custom ? absolute : lastUnit(printed, exact)).max(exact.abs().multiply(relative));
    }

    /** One whole unit below 1e+20 is zero, so by that rule such garbage would agree with any smaller value. */
    private static BigDecimal lastUnit(PrintedNumber printed, BigDecimal exact) {
        BigDecimal value = printed.value().orElseThrow();
        if (value.signum() == 0) {
            return value.ulp().min(BigDecimal.ONE);
        }
        boolean barePower = value.unscaledValue().abs().equals(BigInteger.ONE)
                && !printed.text().matches("[+-]?[\\d.,]+");
        return barePower && exact.abs().compareTo(value.abs()) < 0
                ? value.ulp().multiply(new BigDecimal("0.5"))
                : value.ulp();
    }

    /** Whether a finite printed value agrees with this exact one. */
    boolean accepts(PrintedNumber printed, BigDecimal exact) {
        BigDecimal value = printed.value().orElseThrow();
        BigDecimal allowance = allowance(printed, exact);
        // Exponents a billion apart forbid an exact sum. Rounding inwards can only be stricter.
        int digits = value.precision() + exact.precision() + allowance.precision() + 10;
        return exact.compareTo(value.subtract(allowance, new MathContext(digits, RoundingMode.CEILING))) >= 0
                && exact.compareTo(value.add(allowance, new MathContext(digits, RoundingMode.FLOOR))) <= 0;
    }

    /** Whether the whole enclosure gets the same verdict. */
    boolean decides(PrintedNumber printed, Enclosure exact) {
        boolean low = accepts(printed, exact.least());
        BigDecimal value = printed.value().orElseThrow();
        boolean around = exact.least().compareTo(value) <= 0 && value.compareTo(exact.most()) <= 0;
        return low == accepts(printed, exact.most()) && (low || !around);
    }
}
