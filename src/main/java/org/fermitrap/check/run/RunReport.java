package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.plot.Panel;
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

    /** With warnings that belong to no run, and the lines of any remedy. */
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
                        + (undecided > 0 ? "; " + undecided + " cannot be decided" : "")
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

    private String hint(Finding row) {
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
        return new Listing<>(all)
                .withFile(Finding::file, examination.unused().size())
                .with("quantity", row -> row.quantity().column())
                .asKey()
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

    /** The first estimator that fails, or else the first. */
    private List<Panel> plot() {
        return all.stream()
                .filter(row -> !row.sketch().isEmpty() && row.status(sigmas) == Status.FAIL)
                .findFirst()
                .orElse(all.get(0))
                .sketch();
    }
}
