package org.fermitrap.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fermitrap.request.Setting;
import org.fermitrap.table.Column;
import org.fermitrap.table.Content;
import org.fermitrap.table.Row;
import org.fermitrap.table.SafeText;
import org.fermitrap.table.Table;
import org.fermitrap.table.plot.Panel;
import org.fermitrap.table.plot.TablePlot;
import org.fermitrap.work.Parallel;

/** The outcome of a comparison, as a table, a summary or a plot. */
public final class Report {
    private static final int MOST_DOTS = 3000;
    /** Residuals up to this many tolerances are drawn with their sign, on a linear axis. */
    private static final double LINEAR_RESIDUALS = 8;

    private final List<Verdict> verdicts;
    private final Map<String, List<Verdict>> byFile;
    private final List<ChiSquare> biasTests = new ArrayList<>();

    Report(List<Verdict> verdicts, double sigmas) {
        this.verdicts = verdicts;
        byFile = verdicts.stream()
                .collect(Collectors.groupingBy(
                        verdict -> verdict.claim().file(), LinkedHashMap::new, Collectors.toList()));
        byFile.forEach((file, ofFile) -> ChiSquare.of(file, ofFile, sigmas).ifPresent(biasTests::add));
    }

    public boolean passed() {
        return verdicts.stream().allMatch(Verdict::agrees) && biasTests.stream().allMatch(ChiSquare::agrees);
    }

    /**
     * A row for each value, with the summary as its notes. Files that give the temperature differently each get its
     * column.
     */
    public Table table() {
        List<Setting> scales = verdicts.stream()
                .map(verdict -> verdict.claim().setup().temperature().input())
                .distinct()
                .toList();
        List<Column> columns = new ArrayList<>(Column.all("file", "line", "N"));
        scales.forEach(
                scale -> columns.add(Column.of(scale.scale().orElseThrow().column())));
        columns.addAll(Column.all("quantity", "value", "exact", "digits", "status", "hint"));
        return new Table(columns, 2, Parallel.map(verdicts.size(), i -> row(verdicts.get(i), scales)), summary());
    }

    private static Row row(Verdict verdict, List<Setting> scales) {
        Claim claim = verdict.claim();
        StatedSetting temperature = claim.setup().temperature();
        List<String> cells = new ArrayList<>(List.of(
                SafeText.cell(claim.file()),
                Integer.toString(claim.line()),
                Long.toString(claim.point().model().particles())));
        scales.forEach(scale ->
                cells.add(scale == temperature.input() ? temperature.value().toDecimalString(20) : ""));
        cells.addAll(List.of(
                claim.column().label(),
                verdict.value(),
                verdict.exact().toString(),
                Integer.toString(verdict.digits()),
                verdict.agrees() ? "ok" : "FAIL",
                verdict.hint()));
        return Row.of(cells);
    }

    private List<String> summary() {
        List<String> lines = new ArrayList<>();
        biasTests.forEach(test -> lines.add(SafeText.printable(test.file()) + ": " + test.describe()));
        long agreeing = verdicts.stream().filter(Verdict::agrees).count();
        int fewest = verdicts.stream().mapToInt(Verdict::digits).min().orElseThrow();
        String bias = agreeing == verdicts.size() && !passed() ? ", but chi-square shows a bias" : "";
        lines.add((passed() ? "PASS: " : "FAIL: ") + agreeing + " of " + verdicts.size() + " values agree" + bias
                + "; the fewest digits that agree is " + fewest + ".");
        return lines;
    }

    /** The report in the XML that CI systems read. */
    public Content junit() {
        return new JunitReport(byFile, biasTests);
    }

    /** Residuals in units of each value's tolerance, so that one line marks the limit for all. */
    public List<Panel> plot() {
        boolean linear = verdicts.stream().noneMatch(verdict -> Math.abs(verdict.residual()) > LINEAR_RESIDUALS);
        boolean oneFile = byFile.size() == 1;
        List<List<Panel.Dot>> dots = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < verdicts.size(); i++) {
            Verdict verdict = verdicts.get(i);
            boolean finite = !Double.isNaN(verdict.residual());
            double height = linear ? verdict.residual() : Math.min(1e30, Math.max(1e-6, Math.abs(verdict.residual())));
            dots.get(verdict.agrees() ? 0 : finite ? 1 : 2)
                    .add(new Panel.Dot(
                            oneFile ? verdict.claim().line() : i + 1, finite ? height : verdict.agrees() ? 0.5 : 2));
        }
        double first = oneFile
                ? verdicts.stream()
                        .mapToInt(verdict -> verdict.claim().line())
                        .min()
                        .orElseThrow()
                : 1;
        double last = oneFile
                ? verdicts.stream()
                        .mapToInt(verdict -> verdict.claim().line())
                        .max()
                        .orElseThrow()
                : verdicts.size();
        List<Panel.Series> series = new ArrayList<>();
        List<String> names = List.of("ok", "FAIL", "FAIL, not finite");
        for (int kind = 0; kind < names.size(); kind++) {
            series.add(new Panel.Series(
                    names.get(kind),
                    Panel.Stroke.POINTS,
                    kind == 2 ? 3 : kind,
                    TablePlot.thinned(dots.get(kind), MOST_DOTS)));
        }
        for (int limit : linear ? List.of(1, -1) : List.of(1)) {
            series.add(new Panel.Series(
                    !linear ? "limit" : limit > 0 ? "upper limit" : "lower limit",
                    Panel.Stroke.DASHED,
                    7,
                    List.of(new Panel.Dot(first - 0.5, limit), new Panel.Dot(last + 0.5, limit))));
        }
        return List.of(new Panel.Curves(
                "Residuals" + (oneFile ? " of " + verdicts.get(0).claim().file() : ""),
                Panel.Axis.linear(oneFile ? "line" : "value, in the order of the files"),
                new Panel.Axis(linear ? "(value - exact) / tolerance" : "|value - exact| / tolerance", !linear),
                series));
    }
}
