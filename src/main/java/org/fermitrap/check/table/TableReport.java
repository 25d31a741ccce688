package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.FileReport;
import org.fermitrap.check.verdict.JointVerdict;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Guess;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Status;

/** The outcome of a comparison, as a table, a summary or a plot. */
public final class TableReport extends FileReport {
    private static final int MOST_DOTS = 3000;
    private static final int MOST_TESTS = 12;
    /** Residuals up to this many tolerances are drawn with their sign, on a linear axis. */
    private static final double LINEAR_RESIDUALS = 8;

    private final List<Verdict> verdicts;
    private final List<FileVerdict> files;
    private final Examination examination;
    private final Assessment assessment;
    /** Files that give the temperature differently each get its column. */
    private final List<Setting> scales;

    private final List<String> further;

    /** With the verdicts and their hints, remarks that belong to no one file, and the lines of a remedy. */
    TableReport(Examination examination, List<Verdict> verdicts, List<String> further, List<String> remedy) {
        super(
                "compare",
                examination.files().stream()
                        .collect(Collectors.toMap(
                                FileVerdict::file, FileVerdict::unused, (one, same) -> one, LinkedHashMap::new)),
                remedy);
        this.examination = examination;
        files = examination.files();
        assessment = examination.assessment();
        this.verdicts = verdicts;
        this.further = further;
        scales = verdicts.stream()
                .map(verdict -> verdict.claim().setup().temperature().setting())
                .distinct()
                .toList();
    }

    @Override
    public Status status() {
        return assessment.status();
    }

    @Override
    public List<String> remarks() {
        return Stream.concat(super.remarks().stream(), further.stream()).toList();
    }

    @Override
    protected List<Column> columns() {
        List<Column> columns = new ArrayList<>(Column.all("line", "N"));
        scales.forEach(scale -> columns.add(Column.of(scale.column())));
        columns.addAll(Column.all("quantity", "value", "exact", "digits", "status", "hint"));
        return columns;
    }

    @Override
    protected int rowCount() {
        return verdicts.size();
    }

    @Override
    protected List<String> cells(int row, boolean forReading) {
        Verdict verdict = verdicts.get(row);
        Claim claim = verdict.claim();
        StatedSetting temperature = claim.setup().temperature();
        List<String> cells = new ArrayList<>(List.of(
                claim.file(),
                Integer.toString(claim.line()),
                claim.point().model().populations().toString()));
        scales.forEach(scale ->
                cells.add(scale == temperature.setting() ? temperature.value().toDecimalString(20) : ""));
        cells.addAll(List.of(
                claim.column().label(),
                verdict.value(),
                verdict.exact().toString(),
                Integer.toString(verdict.digits()),
                verdict.status().word(),
                verdict.remark()));
        return cells;
    }

    @Override
    protected List<String> summary(boolean named) {
        List<String> lines = new ArrayList<>();
        for (FileVerdict file : files) {
            String name = named ? file.file() + ": " : "";
            lines.add(name + file.model());
            if (!file.guesses().isEmpty()) {
                lines.add(name + Guess.describe(file.guesses()));
            }
            // Failures first, in case there are too many to list.
            file.assessment().tests().stream()
                    .sorted(Comparator.comparing(JointVerdict::agrees))
                    .limit(MOST_TESTS)
                    .forEach(test -> lines.add(name + test.description()));
        }
        lines.add("the fewest digits that agree is "
                + verdicts.stream().mapToInt(Verdict::digits).min().orElseThrow()
                + (verdicts.stream().anyMatch(Verdict::hasBar)
                        ? " (error bars: " + Tolerance.within(examination.rule().sigmas()) + ")"
                        : ""));
        lines.addAll(assessment.doubts());
        lines.add(lastLine(examination.count()));
        return lines;
    }

    @Override
    public List<JunitReport.Suite> suites() {
        return files.stream()
                .map(file -> suite(
                        file.file(),
                        () -> Stream.concat(
                                verdicts.stream()
                                        .filter(verdict ->
                                                verdict.claim().file().equals(file.file()))
                                        .map(TableReport::testCase),
                                file.assessment().tests().stream().map(JointVerdict::testCase)),
                        file.model()))
                .toList();
    }

    private static JunitReport.Case testCase(Verdict verdict) {
        Claim claim = verdict.claim();
        return verdict.testCase("line " + claim.line() + ": " + claim.column().label() + " at "
                + claim.point().describe());
    }

    /** Residuals in units of each value's tolerance, so that one line marks the limit for all. */
    @Override
    public List<Panel> plot() {
        boolean linear = verdicts.stream().noneMatch(verdict -> Math.abs(verdict.residual()) > LINEAR_RESIDUALS);
        boolean oneFile = files.size() == 1;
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
        List<Panel.Curve> curves = new ArrayList<>();
        List<String> names = List.of("ok", "FAIL", "FAIL, not finite");
        for (int kind = 0; kind < names.size(); kind++) {
            curves.add(new Panel.Curve(
                    names.get(kind),
                    Panel.Stroke.POINTS,
                    kind == 2 ? 3 : kind,
                    TablePlot.thinned(dots.get(kind), MOST_DOTS)));
        }
        for (int limit : linear ? List.of(1, -1) : List.of(1)) {
            curves.add(new Panel.Curve(
                    !linear ? "limit" : limit > 0 ? "upper limit" : "lower limit",
                    Panel.Stroke.DASHED,
                    7,
                    List.of(new Panel.Dot(first - 0.5, limit), new Panel.Dot(last + 0.5, limit))));
        }
        return List.of(new Panel.Curves(
                "Residuals" + (oneFile ? " of " + verdicts.get(0).claim().file() : ""),
                Panel.Axis.linear(oneFile ? "line" : "value, in the order of the files"),
                new Panel.Axis(linear ? "(value - exact) / tolerance" : "|value - exact| / tolerance", !linear),
                curves));
    }
}
