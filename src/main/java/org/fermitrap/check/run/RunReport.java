package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.ValuePlot;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.request.Setting;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/** Puts the outcome of {@code series} into a report. */
final class RunReport {
    private final Map<String, List<Finding>> byFile = new LinkedHashMap<>();
    private final Map<Finding, String> hints = new HashMap<>();
    private final RunExamination examination;
    private final RunAdvice advice;
    private final List<Finding> all;
    private final double sigmas;

    /** The mistakes that fit the last run, or the pool, too loosely for a hint. */
    private final List<String> unproven;

    RunReport(RunExamination examination, RunAdvice advice) {
        this.examination = examination;
        this.advice = advice;
        all = examination.findings();
        sigmas = examination.sigmas();
        all.forEach(finding -> byFile.computeIfAbsent(finding.file(), file -> new ArrayList<>())
                .add(finding));
        List<RunAdvice.Hints> advised =
                byFile.values().stream().map(advice::hints).toList();
        advised.forEach(run -> hints.putAll(run.byRow()));
        unproven = advised.get(advised.size() - 1).unproven();
    }

    /** Builds the report, with the warnings that belong to no run and the lines of any remedy. */
    Report with(List<String> warnings, List<String> remedy) {
        RunVerdict verdict = examination.verdict();
        RowPoint setup = examination.setup();
        List<String> findings = new ArrayList<>(
                List.of("checked against N = " + setup.point().model().populations() + ", "
                        + setup.temperature().asStated() + ", "
                        + String.join(", ", setup.describe().values())));
        findings.addAll(
                verdict.status() == Status.FAIL
                        ? advice.assumptions(unproven)
                        : advice.power(
                                byFile.getOrDefault(all.get(all.size() - 1).file(), all)));
        advice.shortcut()
                .filter(line -> verdict.status() == Status.INCONCLUSIVE)
                .ifPresent(findings::add);
        long undecided = examination.count(Status.INCONCLUSIVE);
        return new Report(
                "series",
                verdict.status(),
                listing(),
                findings,
                examination.count() + " " + Tolerance.within(sigmas)
                        + (undecided > 0 ? "; " + undecided + " cannot be decided" + undecidedBins() : "")
                        + verdict.gap().map(gap -> "; " + gap).orElse(""),
                examination.unused(),
                warnings,
                remedy,
                byFile.entrySet().stream()
                        .map(run -> new JunitReport.Suite(
                                run.getKey(),
                                () -> run.getValue().stream().map(this::testCase),
                                String.join("\n", findings)))
                        .toList(),
                this::plot);
    }

    /** The bins that no run decides, with neighbours as a range. */
    private String undecidedBins() {
        Set<String> decided = all.stream()
                .filter(row -> row.status(sigmas) != Status.INCONCLUSIVE)
                .map(Finding::name)
                .collect(Collectors.toSet());
        Set<String> ranges = new LinkedHashSet<>();
        for (Histogram histogram : Histogram.in(all)) {
            List<String> names = histogram.bins().stream().map(Finding::name).toList();
            int first = 0;
            for (int end = 0; end <= names.size(); end++) {
                if (end == names.size() || decided.contains(names.get(end))) {
                    if (first < end) {
                        ranges.add(names.get(first) + (first < end - 1 ? " to " + names.get(end - 1) : ""));
                    }
                    first = end + 1;
                }
            }
        }
        return ranges.isEmpty() ? "" : ", among them " + String.join(", ", ranges);
    }

    private String hint(Finding row) {
        if (row.source().span() > 1) {
            return "the mean of these " + row.source().span() + " bins disagrees, although none does alone";
        }
        return row.estimate()
                .whyInconclusive(sigmas)
                .map(WhyInconclusive::words)
                .orElse(hints.getOrDefault(row, ""));
    }

    private Listing<Finding> listing() {
        Set<String> units = all.stream()
                .filter(row -> row.quantity() != Quantity.SIGN)
                .map(Finding::unit)
                .collect(Collectors.toSet());
        Listing<Finding> listing = new Listing<>(all)
                .withFile(Finding::file, examination.unused().size())
                .with("quantity", row -> row.quantity().column());
        for (Setting coordinate : Setting.OF_PLACE) {
            Function<Finding, String> cell = row -> row.question()
                    .place()
                    .find(coordinate)
                    .filter(value -> row.source().span() == 1)
                    .map(value -> coordinate.syntax().print(value, 12))
                    .orElse("");
            if (coordinate != Setting.BIN_WIDTH && !all.stream().map(cell).allMatch(String::isEmpty)) {
                listing.withIfAny(coordinate.column(), cell);
            }
        }
        return listing.asKey()
                .with("estimator", Finding::estimator)
                .with("samples", row -> Long.toString(row.estimate().noise().samples()))
                .with("skipped", row -> Long.toString(row.skipped()))
                .with(
                        "tau",
                        row -> String.format(
                                Locale.ROOT, "%.1f", row.estimate().noise().tau()))
                .with(
                        new Column("mean", units.size() == 1 ? units.iterator().next() : "", ""),
                        (row, view) -> row.shown(
                                row.estimate().value(), Math.max(view == Listing.View.TEXT ? 1 : 9, row.digits())))
                .with(
                        Column.of("error"),
                        (row, view) -> row.shown(row.estimate().error(), view == Listing.View.TEXT ? 2 : 3))
                .with(
                        Column.of("exact"),
                        (row, view) -> row.shown(row.exact(), view == Listing.View.TEXT ? row.digits() : 12))
                .with(
                        "sigmas",
                        row -> String.format(Locale.ROOT, "%.2f", row.estimate().sigmas()))
                .with("status", row -> row.status(sigmas).word())
                .with("hint", this::hint);
    }

    private JunitReport.Case testCase(Finding row) {
        String result = row.shown(row.estimate().value(), row.digits()) + " +- "
                + row.shown(row.estimate().error(), 2) + " where the exact mean is "
                + row.shown(row.exact(), row.digits()) + (hint(row).isEmpty() ? "" : "; " + hint(row));
        return JunitReport.Case.of(row.name(), row.status(sigmas), "disagreement", result);
    }

    /** The first estimator that fails, or else the histograms of the last run or the pool, or else the first. */
    private List<Panel> plot() {
        Optional<Finding> failed = all.stream()
                .filter(row -> (row.source().isBin() || !row.sketch().isEmpty()) && row.status(sigmas) == Status.FAIL)
                .findFirst();
        Finding shown = failed.or(
                        () -> all.stream().filter(row -> row.source().isBin()).reduce((earlier, later) -> later))
                .orElse(all.get(0));
        return !shown.source().isBin()
                ? shown.sketch()
                : Histogram.in(byFile.getOrDefault(shown.file(), all)).stream()
                        .map(histogram -> histogram.bins().stream()
                                .map(row -> row.plotted(sigmas))
                                .toList())
                        .flatMap(bins -> ValuePlot.of(bins, examination.rule()).stream())
                        .toList();
    }
}
