package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.FileReport;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/** The outcome of {@code series}, as a table, a JUnit report or a plot. */
public final class RunReport extends FileReport {

    private final Map<String, List<Finding>> byFile = new LinkedHashMap<>();
    private final List<Finding> all;

    private final Map<Finding, String> hints = new IdentityHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final double sigmas;
    private final RunVerdict verdict;

    private final List<String> further;

    /** With remarks that belong to no run, and the lines of any remedy. */
    RunReport(RunExamination examination, RunAdvice advice, List<String> further, List<String> remedy) {
        super("series", examination.unused(), remedy);
        this.further = further;
        all = examination.findings();
        sigmas = examination.sigmas();
        verdict = examination.verdict();
        all.forEach(finding -> byFile.computeIfAbsent(finding.file(), file -> new ArrayList<>())
                .add(finding));
        List<Finding> last = byFile.getOrDefault(all.get(all.size() - 1).file(), all);
        byFile.values().forEach(run -> hints.putAll(advice.hints(run)));
        notes.add("checked against " + "N = "
                + examination.setup().point().model().populations() + ", "
                + examination.setup().temperature().asStated() + ", "
                + String.join(", ", examination.setup().describe().values()));
        notes.addAll(status() == Status.FAIL ? advice.assumptions() : advice.power(last));
        long undecided = examination.count(Status.INCONCLUSIVE);
        notes.add(lastLine(examination.count() + " " + Tolerance.within(sigmas)
                + (undecided > 0 ? "; " + undecided + " cannot be decided" : "")
                + verdict.gap().map(gap -> "; " + gap).orElse("")));
    }

    @Override
    public List<String> remarks() {
        return Stream.concat(further.stream(), super.remarks().stream()).toList();
    }

    @Override
    public Status status() {
        return verdict.status();
    }

    private String hint(Finding row) {
        return row.estimate()
                .whyInconclusive(sigmas)
                .map(WhyInconclusive::words)
                .orElse(hints.getOrDefault(row, ""));
    }

    @Override
    protected List<Column> columns() {
        Set<String> units = all.stream()
                .filter(row -> row.quantity() != Quantity.SIGN)
                .map(Finding::unit)
                .collect(Collectors.toSet());
        List<Column> columns = new ArrayList<>(Column.all("quantity", "estimator", "samples", "skipped", "tau"));
        columns.add(new Column("mean", units.size() == 1 ? units.iterator().next() : "", ""));
        columns.addAll(Column.all("error", "exact", "sigmas", "status", "hint"));
        return columns;
    }

    @Override
    protected int rowCount() {
        return all.size();
    }

    @Override
    protected List<String> summary(boolean named) {
        return notes;
    }

    @Override
    protected List<String> cells(int index, boolean forReading) {
        Finding row = all.get(index);
        Estimate estimate = row.estimate();
        int digits = forReading ? row.digits() : Math.max(9, row.digits());
        return List.of(
                row.file(),
                row.quantity().column(),
                row.estimator(),
                Long.toString(estimate.noise().samples()),
                Long.toString(row.skipped()),
                String.format(Locale.ROOT, "%.1f", estimate.noise().tau()),
                row.shown(estimate.value(), digits),
                row.shown(estimate.error(), forReading ? 2 : 3),
                row.shown(row.exact(), forReading ? digits : 12),
                String.format(Locale.ROOT, "%.2f", estimate.sigmas()),
                row.status(sigmas).word(),
                hint(row));
    }

    @Override
    public List<JunitReport.Suite> suites() {
        return byFile.entrySet().stream()
                .map(run -> suite(
                        run.getKey(), () -> run.getValue().stream().map(this::testCase), String.join("\n", notes)))
                .toList();
    }

    private JunitReport.Case testCase(Finding row) {
        String result = row.shown(row.estimate().value(), row.digits()) + " +- "
                + row.shown(row.estimate().error(), 2) + " where the exact mean is "
                + row.shown(row.exact(), row.digits()) + (hint(row).isEmpty() ? "" : "; " + hint(row));
        return JunitReport.Case.of(row.name(), row.status(sigmas), "disagreement", result);
    }

    /** The first estimator that fails, or else the first. */
    @Override
    public List<Panel> plot() {
        return all.stream()
                .filter(row -> !row.sketch().isEmpty() && row.status(sigmas) == Status.FAIL)
                .findFirst()
                .orElse(all.get(0))
                .sketch();
    }
}
