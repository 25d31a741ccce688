package org.fermitrap.check.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Doubt;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.stats.BinEstimate;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/**
 * What one run, or the pool of all, says of one estimator. Values are in the model's units.
 *
 * @param setup the point of the run, with the place of a bin
 * @param bin what its estimate was made from, if it is a bin of a run that has no flaw as a whole
 * @param unit that in which it is shown, and {@code factor} what takes a value there
 * @param sketch for a plot
 */
record Finding(
        String file,
        Estimator source,
        RowPoint setup,
        long skipped,
        Estimate estimate,
        Optional<BinEstimate> bin,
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
        // An empty bin has no error, but that does not make it precise.
        return Double.isNaN(estimate.value()) || (bin.isPresent() && !isFilled())
                ? 3
                : (int) Math.max(3, Math.min(15, Math.ceil(Math.log10(ratio)) + 2));
    }

    String name() {
        String own = SafeText.printable(estimator());
        return source.isBin() && own.startsWith(quantity().column())
                ? own
                : quantity().column() + " (" + own + ")";
    }

    Question question() {
        return new Question(quantity(), setup.place());
    }

    boolean isFilled() {
        return bin.filter(own -> !own.isSparse()).isPresent();
    }

    Quantity quantity() {
        return source.quantity();
    }

    String estimator() {
        return source.name();
    }

    /** Its mean as a value with an error bar, if it was decided. No mistake says what a mean of bins would be. */
    Optional<Verdict> verdict(double sigmas) {
        return Optional.of(status(sigmas))
                .filter(status -> status != Status.INCONCLUSIVE && source.span() == 1)
                .map(status -> Verdict.ofMean(claim(), Decimal.parse(shown(exact(), 15)), status == Status.OK));
    }

    /** The same for a plot, which shows undecided bins too, and needs their residuals. */
    Verdict plotted(double sigmas) {
        Status status = status(sigmas);
        return new Verdict(
                claim(),
                Decimal.parse(shown(exact(), 15)),
                status != Status.FAIL,
                0,
                estimate.sigmas() / sigmas,
                Optional.of(Doubt.FEW_COUNTS).filter(doubt -> status == Status.INCONCLUSIVE),
                "");
    }

    /** The bins of a histogram get one name, so that a hint must fit them together. */
    private Claim claim() {
        double error = Math.max(
                estimate.error(), Math.max(1e-7 * Math.abs(estimate.value()), source.isBin() ? Double.MIN_NORMAL : 0));
        PrintedNumber printed = Double.isFinite(error)
                ? PrintedNumber.of(new BigDecimal(shown(estimate.value(), 10)))
                        .withErrorBar(PrintedNumber.of(new BigDecimal(shown(error, 3))))
                : new PrintedNumber("NaN", Optional.empty(), Optional.empty());
        return new Claim(
                file,
                0,
                ColumnName.ofKey(source.isBin() ? quantity().column() : estimator()),
                setup,
                new Meaning.Result(quantity(), false, source.isBin() ? unit : "", Map.of(), false),
                factor,
                printed,
                0,
                0,
                Claim.Footing.FIRM);
    }

    Finding with(List<Panel> panels) {
        return new Finding(file, source, setup, skipped, estimate, bin, unit, factor, panels);
    }

    Finding with(WhyInconclusive flaw) {
        return new Finding(file, source, setup, skipped, estimate.with(flaw), Optional.empty(), unit, factor, sketch);
    }

    /** Pools one estimator over several runs. Runs that are too short or flawed are left out, unless all are. */
    static Finding pooled(List<Finding> runs) {
        List<Finding> sound = runs.stream()
                .filter(run -> run.bin.isPresent()
                        || (run.estimate.noise().flaw().isEmpty()
                                && run.estimate.noise().isLongEnough()))
                .toList();
        List<Finding> used = sound.isEmpty() ? runs : sound;
        Finding first = used.get(0);
        Optional<BinEstimate> bin = Optional.of(
                        used.stream().flatMap(run -> run.bin.stream()).toList())
                .filter(bins -> bins.size() == used.size())
                .map(BinEstimate::pooled);
        Estimate pool = bin.map(BinEstimate::judged)
                .orElseGet(() ->
                        Estimate.pooled(used.stream().map(Finding::estimate).toList()));
        long all = runs.stream()
                .mapToLong(run -> run.skipped + run.estimate.noise().samples())
                .sum();
        return new Finding(
                POOL,
                first.source,
                first.setup,
                all - pool.noise().samples(),
                sound.isEmpty() && pool.noise().flaw().isEmpty()
                        ? pool.with(pool.noise().shortness())
                        : pool,
                bin,
                first.unit,
                first.factor,
                List.of());
    }
}
