package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Decimal;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.output.JunitReport;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.Significance;
import org.fermitrap.work.Status;

/**
 * A claim held against its exact value.
 *
 * @param digits the significant digits that agree
 * @param residual value − exact, in units of what is allowed; NaN for a value that is not finite
 * @param doubt why it may be right although it does not agree
 */
public record Verdict(
        Claim claim, Decimal exact, boolean agrees, int digits, double residual, Optional<Doubt> doubt, String hint) {
    private Verdict(Claim claim, Decimal exact, boolean agrees, int digits, double residual) {
        this(claim, exact, agrees, digits, residual, Optional.empty(), "");
    }

    /** The verdict, unless the exact value needs more digits to give one; at {@code last} it always does. */
    static Optional<Verdict> of(Claim claim, Decimal exact, int exactDigits, Tolerance rule, boolean last) {
        PrintedNumber printed = claim.printed();
        if (!exact.isFinite()) {
            return Optional.of(new Verdict(
                    claim,
                    exact,
                    printed.text().matches((exact.digits().signum() < 0 ? "-" : "\\+?") + "(?i)inf(inity)?"),
                    0,
                    Double.NaN));
        }
        Enclosure enclosure = Enclosure.of(exact, claim.factor(), exactDigits);
        if (!last
                && (!enclosure.decides(claim.shownDigits())
                        || (printed.value().isPresent() && !rule.decides(claim, enclosure)))) {
            return Optional.empty();
        }
        Decimal shown = enclosure.rounded(claim.shownDigits());
        if (printed.value().isEmpty()) {
            return Optional.of(new Verdict(claim, shown, false, 0, Double.NaN));
        }
        BigDecimal value = printed.value().get();
        BigDecimal middle = enclosure.middle();
        double size = Math.pow(10, -Agreement.digits(value, middle, rule.allowance(claim, middle)));
        boolean rightAsPrinted = (value.signum() != 0 || middle.signum() == 0)
                && Agreement.digits(value, middle, value.ulp()) >= Math.log10(2);
        int most = Math.min(value.precision(), claim.shownDigits());
        return Optional.of(new Verdict(
                claim,
                shown,
                rule.accepts(claim, middle),
                rightAsPrinted ? most : Agreement.wholeDigits(value, middle, most),
                size * value.compareTo(middle)));
    }

    /** Wraps a mean that was judged with its run, so that it can get the advice that all checks share. */
    public static Verdict ofMean(Claim claim, Decimal exact, boolean agrees) {
        return new Verdict(claim, exact, agrees, 0, Double.NaN);
    }

    public Status status() {
        return doubt.isPresent() ? Status.INCONCLUSIVE : Status.of(agrees);
    }

    /** Whether the user's value and the exact one are both numbers to calculate with. */
    public boolean isFinite() {
        return claim.printed().value().isPresent() && exact.fitsBigDecimal();
    }

    /** Whether it has a finite value with an error bar. */
    public boolean hasBar() {
        return claim.printed().error().isPresent() && exact.fitsBigDecimal();
    }

    /** The value less the exact one. */
    public BigDecimal deviation() {
        return claim.printed().value().orElseThrow().subtract(exact.toBigDecimal(), MathContext.DECIMAL64);
    }

    /** The error bar towards the exact value, as printed. */
    public BigDecimal printedBar() {
        return claim.printed().error().orElseThrow().towards(-deviation().signum());
    }

    /** The deviation as a normal deviate, with the bar as large as its rounding allows. */
    public double pull(Tolerance rule) {
        return inSigmas(residual, rule);
    }

    private double inSigmas(double tolerances, Tolerance rule) {
        double bars = rule.bars(claim).doubleValue();
        return Significance.asNormal(Math.max(-1e140, Math.min(1e140, tolerances * bars)), claim.blocks());
    }

    /**
     * The pull, allowing that a bin of a histogram is a count. The bar of a count grows as its root, so a bin that
     * is low by chance also has too small a bar.
     */
    double pullOfCounts(Tolerance rule) {
        BigDecimal value = claim.printed().value().orElseThrow();
        boolean lowBin = claim.column().observable().isCounted() && value.signum() > 0 && residual < 0;
        double shortfall = lowBin ? Agreement.log10(value) - Agreement.log10(exact.toBigDecimal()) : 0;
        return inSigmas(residual * Math.pow(10, shortfall / 2), rule);
    }

    /** The relative bias that would make it fail 95 times in 100. A bar from few blocks varies between runs too. */
    double detectableShare(Tolerance rule) {
        BigDecimal bar = Tolerance.bar(claim.printed(), exact.toBigDecimal());
        double bars = rule.bars(claim).doubleValue();
        double doubt = claim.blocks() == 0 ? 0 : bars / Math.sqrt(2.0 * (claim.blocks() - 1));
        return (bars + Estimate.POWER_SIGMAS * Math.hypot(1, doubt))
                * Math.pow(10, Agreement.log10(bar) - Agreement.log10(exact.toBigDecimal()));
    }

    /** Whether it agrees with a bar so wide that nearly anything would. */
    public boolean isVacuous(Tolerance rule) {
        if (!agrees || !hasBar()) {
            return false;
        }
        BigDecimal widening = BigDecimal.valueOf(rule.bars(claim).doubleValue() / rule.sigmas());
        return printedBar().multiply(widening).compareTo(exact.toBigDecimal().abs()) > 0;
    }

    public Verdict withHint(String explanation) {
        return new Verdict(claim, exact, agrees, digits, residual, doubt, explanation);
    }

    Verdict withDoubt(Doubt cause) {
        return new Verdict(claim, exact, agrees, digits, residual, Optional.of(cause), hint);
    }

    /** What a report says beside it: the doubt, or else any hint. */
    public String remark() {
        return doubt.map(Doubt::brief).orElse(hint);
    }

    /** The value in a form that any program parses. */
    public String value() {
        PrintedNumber printed = claim.printed();
        if (printed.value().isPresent()) {
            return Decimal.of(printed.value().get(), printed.value().get().precision())
                    .toString();
        }
        return printed.text().matches("(?i)[+-]?inf(inity)?")
                ? (printed.text().startsWith("-") ? "-" : "") + "Infinity"
                : "NaN";
    }

    public JunitReport.Case testCase(String name) {
        return JunitReport.Case.of(
                name,
                status(),
                "disagreement",
                agrees
                        ? ""
                        : value() + " where the exact value is " + exact + " (" + digits + " digits agree)"
                                + (remark().isEmpty() ? "" : "; " + remark()));
    }

    /** Whether it agrees only because it was printed so roughly, such as 0.0 for a tiny Z. */
    public boolean agreesWithoutDigit() {
        return agrees && digits == 0 && exact.isFinite() && !hasBar();
    }
}
