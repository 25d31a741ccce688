package org.fermitrap.check.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/**
 * What one run, or the pool of all, says of one estimator. Values are in the model's units.
 *
 * @param unit that in which it is shown, and {@code factor} what takes a value there
 * @param sketch for a plot
 */
record Finding(
        String file,
        Estimator source,
        long skipped,
        Estimate estimate,
        String unit,
        Rational factor,
        List<Panel> sketch) {
    static final String POOL = "all";

    Status status(double sigmas) {
        return estimate.status(sigmas);
    }

    double exact() {
        return estimate.reference();
    }

    /** A value in the unit that is shown. */
    String shown(double value, int digits) {
        double scaled = value * factor.toDouble();
        return Double.isFinite(scaled)
                ? Decimal.of(new BigDecimal(scaled), digits).toString()
                : "NaN";
    }

    /** The digits of a mean down to the second of its error. */
    int digits() {
        double ratio = Math.max(Math.abs(exact()), Math.abs(estimate.value())) / estimate.error();
        return (int) Math.max(3, Math.min(15, Math.ceil(Math.log10(ratio)) + 2));
    }

    String name() {
        return quantity().column() + " (" + SafeText.printable(estimator()) + ")";
    }

    Quantity quantity() {
        return source.quantity();
    }

    String estimator() {
        return source.name();
    }

    /** Its mean as a value with an error bar, if it was decided. */
    Optional<Verdict> verdict(RowPoint setup, double sigmas) {
        return Optional.of(status(sigmas))
                .filter(status -> status != Status.INCONCLUSIVE)
                .map(status -> {
                    double error = Math.max(estimate.error(), 1e-7 * Math.abs(estimate.value()));
                    PrintedNumber printed = PrintedNumber.of(new BigDecimal(shown(estimate.value(), 10)))
                            .withErrorBar(PrintedNumber.of(new BigDecimal(shown(error, 3))));
                    Claim claim = new Claim(
                            file,
                            0,
                            ColumnName.ofKey(estimator()),
                            setup,
                            Meaning.Result.of(quantity()),
                            factor,
                            printed,
                            0,
                            0,
                            Claim.Footing.FIRM);
                    return Verdict.ofMean(claim, Decimal.parse(shown(exact(), 15)), status == Status.OK);
                });
    }

    Finding with(List<Panel> panels) {
        return new Finding(file, source, skipped, estimate, unit, factor, panels);
    }

    Finding with(WhyInconclusive flaw) {
        return new Finding(file, source, skipped, estimate.with(flaw), unit, factor, sketch);
    }

    /** Of one estimator in several runs. Those that are too short or flawed are left out, unless all are. */
    static Finding pooled(List<Finding> runs) {
        List<Finding> sound = runs.stream()
                .filter(run -> run.estimate.noise().flaw().isEmpty()
                        && run.estimate.noise().isLongEnough())
                .toList();
        List<Finding> used = sound.isEmpty() ? runs : sound;
        Finding first = used.get(0);
        Estimate pool = Estimate.pooled(used.stream().map(Finding::estimate).toList());
        long all = runs.stream()
                .mapToLong(run -> run.skipped + run.estimate.noise().samples())
                .sum();
        return new Finding(
                POOL,
                first.source,
                all - pool.noise().samples(),
                sound.isEmpty() && pool.noise().flaw().isEmpty()
                        ? pool.with(pool.noise().shortness())
                        : pool,
                first.unit,
                first.factor,
                List.of());
    }
}
