package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fermitrap.arith.Rational;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.stats.Significance;
import org.fermitrap.work.Refusal;

/** The rule by which a value agrees. */
public final class Tolerance {
    public static final Option RELATIVE =
            Option.of("rtol", "RELATIVE", "1e-9", "Relative tolerance. With --atol it replaces the last printed digit");
    public static final Option ABSOLUTE =
            Option.of("atol", "ABSOLUTE", "0", "Absolute tolerance; the larger of the two applies");
    public static final Option SIGMAS = Option.of(
            "sigmas", "SIGMAS", "", "Tolerance of a value with an error bar; by default 4, and more in a long table");

    private static final int OPTION_DIGITS = 30;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final BigDecimal relative;
    private final BigDecimal absolute;

    /** Whether --rtol or --atol has replaced the last printed digit. */
    private final boolean custom;

    private final Optional<BigDecimal> givenSigmas;
    private final BigDecimal sigmas;
    private final Map<Integer, BigDecimal> barsByBlocks = new ConcurrentHashMap<>();

    private Tolerance(
            BigDecimal relative, BigDecimal absolute, boolean custom, Optional<BigDecimal> givenSigmas, long bars) {
        this.relative = relative;
        this.absolute = absolute;
        this.custom = custom;
        this.givenSigmas = givenSigmas;
        sigmas = givenSigmas.orElseGet(
                () -> new BigDecimal(Significance.threshold(bars), new MathContext(3, RoundingMode.UP)));
    }

    public static Tolerance of(Options options) {
        boolean custom = options.has(RELATIVE) || options.has(ABSOLUTE);
        Optional<BigDecimal> sigmas = options.has(SIGMAS) ? Optional.of(size(options, SIGMAS)) : Optional.empty();
        if (sigmas.filter(given -> given.signum() == 0).isPresent()) {
            throw new Refusal("--sigmas must be positive");
        }
        return new Tolerance(
                size(options, custom ? RELATIVE.withFallback("0") : RELATIVE),
                size(options, ABSOLUTE),
                custom,
                sigmas,
                1);
    }

    private static BigDecimal size(Options options, Option option) {
        Rational value = options.parsed(option, Rational::parse);
        if (value.signum() < 0) {
            throw new Refusal(option.flag() + " must not be negative");
        }
        return value.exactDecimal().orElseGet(() -> value.round(OPTION_DIGITS));
    }

    /** The rule for a run with this many error bars. */
    public Tolerance over(long bars) {
        return new Tolerance(relative, absolute, custom, givenSigmas, bars);
    }

    boolean isCustom() {
        return custom;
    }

    public double sigmas() {
        return sigmas.doubleValue();
    }

    /** The chance under which one of this many tests of a whole column fails. */
    public double leastChance(long tests) {
        return Significance.chance(givenSigmas.isPresent() ? sigmas() : Significance.threshold(tests));
    }

    /** The bar on the side of the exact value, as large as its rounding allows. */
    public static BigDecimal bar(PrintedNumber printed, BigDecimal exact) {
        BigDecimal bar = printed.error()
                .orElseThrow()
                .towards(exact.compareTo(printed.value().orElseThrow()));
        return bar.add(bar.ulp().multiply(HALF));
    }

    /** How far a finite printed value may be from this exact one. */
    public BigDecimal allowance(Claim claim, BigDecimal exact) {
        if (claim.printed().error().isEmpty()) {
            return plainAllowance(claim.printed(), exact);
        }
        return bar(claim.printed(), exact).multiply(bars(claim));
    }

    /** How many of its error bars a value may be off. */
    BigDecimal bars(Claim claim) {
        return claim.blocks() == 0
                ? sigmas
                : barsByBlocks.computeIfAbsent(
                        claim.blocks(), blocks -> BigDecimal.valueOf(Significance.inBars(sigmas(), blocks)));
    }

    private BigDecimal plainAllowance(PrintedNumber printed, BigDecimal exact) {
        return (custom ? absolute : lastUnit(printed, exact)).max(exact.abs().multiply(relative));
    }

    /**
     * One or two digits say too little to be given a whole unit either way, so they must be rounded or cut. A zero is
     * no digit at all, and must be rounded.
     */
    private static BigDecimal lastUnit(PrintedNumber printed, BigDecimal exact) {
        BigDecimal value = printed.value().orElseThrow();
        if (value.signum() == 0) {
            return value.ulp().min(BigDecimal.ONE).multiply(HALF);
        }
        BigDecimal unit = value.ulp();
        if (value.precision() > 2) {
            return unit;
        }
        if (exact.signum() == value.signum() && exact.abs().compareTo(value.abs()) >= 0) {
            // The next value up is not this one cut.
            return unit.subtract(unit.scaleByPowerOfTen(-OPTION_DIGITS));
        }
        // Just under a power of ten, a number with an exponent has a finer last digit.
        boolean power = value.stripTrailingZeros().unscaledValue().abs().equals(BigInteger.ONE)
                && !printed.text().matches("[+-]?[\\d.,]+");
        return unit.multiply(HALF).scaleByPowerOfTen(power ? -1 : 0);
    }

    /** How far a cell that is the same in every row of a run may be from the exact value, on either side. */
    public static double ofConstant(String cell) {
        PrintedNumber printed = PrintedNumber.parse(cell.replace(',', '.'), DecimalMark.POINT);
        return printed.value()
                .map(value -> Math.max(
                        lastUnit(printed, BigDecimal.ZERO).doubleValue(),
                        Math.abs(value.doubleValue()) * Double.parseDouble(RELATIVE.fallback())))
                .orElse(0.0);
    }

    /** Whether a finite printed value agrees with this exact one. */
    public boolean accepts(Claim claim, BigDecimal exact) {
        return isWithin(claim.printed().value().orElseThrow(), allowance(claim, exact), exact);
    }

    /** Whether a value would agree if it had no error bar. */
    public boolean acceptsAsPlain(PrintedNumber printed, BigDecimal exact) {
        return isWithin(printed.value().orElseThrow(), plainAllowance(printed, exact), exact);
    }

    private static boolean isWithin(BigDecimal value, BigDecimal allowance, BigDecimal exact) {
        // Exponents a billion apart forbid an exact sum. Rounding inwards can only be stricter.
        int digits = value.precision() + exact.precision() + allowance.precision() + 10;
        return exact.compareTo(value.subtract(allowance, new MathContext(digits, RoundingMode.CEILING))) >= 0
                && exact.compareTo(value.add(allowance, new MathContext(digits, RoundingMode.FLOOR))) <= 0;
    }

    /** Whether the whole enclosure gets the same verdict. */
    boolean decides(Claim claim, Enclosure exact) {
        boolean low = accepts(claim, exact.least());
        BigDecimal value = claim.printed().value().orElseThrow();
        boolean around = exact.least().compareTo(value) <= 0 && value.compareTo(exact.most()) <= 0;
        return low == accepts(claim, exact.most()) && (low || !around);
    }

    /** Such as "within 4 sigma". */
    public static String within(double sigmas) {
        return "within " + BigDecimal.valueOf(sigmas).stripTrailingZeros().toPlainString() + " sigma";
    }
}
