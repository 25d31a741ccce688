package org.fermitrap.check.probe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.check.advice.Circumstances;
import org.fermitrap.check.advice.Diagnosis;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.JointVerdict;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.Row;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.work.Status;

/** The outcome of {@code probe}. A reader is shown only the worst point, and the other formats hold all. */
final class ProbeReport implements Report {

    private final Points points;
    private final List<Trial> trials;
    private final Optional<Smallest> smallest;
    private final Assessment assessment;
    private final List<String> warnings;
    private final Tolerance rule;
    private final Map<Claim, Verdict> assessed = new HashMap<>();

    /** The smallest failure, with the commands that run the program there and that check it there. */
    record Smallest(Trial trial, String program, String probe) {}

    ProbeReport(
            Points points,
            List<Trial> trials,
            Optional<Smallest> smallest,
            Assessment assessment,
            List<String> warnings,
            Tolerance rule) {
        this.points = points;
        this.trials = trials;
        this.smallest = smallest;
        this.assessment = assessment;
        this.warnings = warnings;
        this.rule = rule;
        List<Verdict> verdicts = assessment.verdicts();
        new Diagnosis(verdicts, Circumstances.of(verdicts), rule, Diagnosis.valuesFor(verdicts))
                .hinted()
                .forEach(verdict -> assessed.put(verdict.claim(), verdict));
    }

    @Override
    public Status status() {
        return assessment.status();
    }

    /** With their doubts and hints. */
    private Stream<Verdict> verdicts(Trial trial) {
        return trial.verdicts().stream().map(verdict -> assessed.getOrDefault(verdict.claim(), verdict));
    }

    private static String hint(Trial trial, Verdict verdict) {
        return trial.cause(verdict, verdict.remark());
    }

    @Override
    public Table table(boolean forReading) {
        List<Column> columns = points.grid().keyColumns();
        int keys = columns.size() + 1;
        columns.addAll(Column.all("quantity", "value", "exact", "digits", "status", "hint"));
        Trial worst = smallest.map(Smallest::trial)
                .orElseGet(() -> Collections.min(trials, Comparator.comparingInt(Trial::fewestDigits)));
        List<Row> rows = new ArrayList<>();
        for (Trial trial : forReading ? List.of(worst) : trials) {
            for (Verdict verdict : verdicts(trial).toList()) {
                List<String> cells = points.key(trial.point());
                cells.addAll(List.of(
                        verdict.claim().column().label(),
                        verdict.value(),
                        verdict.exact().toString(),
                        Integer.toString(verdict.digits()),
                        verdict.status().word(),
                        SafeText.printable(hint(trial, verdict))));
                rows.add(Row.of(cells));
            }
        }
        return new Table(
                columns, keys, rows, summary().stream().map(SafeText::printable).toList());
    }

    private List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(RowPoint.checkedAgainst(trials.stream()
                .map(trial -> trial.verdicts().get(0).claim().setup())
                .toList()));
        assessment.tests().forEach(test -> lines.add(test.description()));
        boolean bars =
                trials.stream().flatMap(trial -> trial.verdicts().stream()).anyMatch(Verdict::hasBar);
        lines.add("the fewest digits that agree is "
                + trials.stream().mapToInt(Trial::fewestDigits).min().orElseThrow()
                + (bars ? " (error bars: " + Tolerance.within(rule.sigmas()) + ")" : ""));
        lines.addAll(assessment.doubts());
        smallest.ifPresent(first -> {
            lines.add("smallest failure: " + points.describe(first.trial.point()));
            hintLine(first.trial).ifPresent(hint -> lines.add("hint: " + hint));
            otherCause(first.trial)
                    .ifPresent(trial -> lines.add("at " + points.describe(trial.point()) + ": "
                            + hintLine(trial).orElseThrow()));
            lines.add("run your program there: " + first.program);
            lines.add("check it again: " + first.probe);
        });
        lines.add((status() == Status.OK ? "PASS" : status().word()) + ": "
                + trials.stream().filter(Trial::passed).count() + " of " + trials.size() + " points agree"
                + assessment.reservation()
                + (trials.size() < points.grid().size()
                        ? "; the grid has " + points.grid().size()
                        : "") + ".");
        return lines;
    }

    private Optional<String> hintLine(Trial trial) {
        return verdicts(trial)
                .map(verdict -> hint(trial, verdict))
                .filter(hint -> !hint.isEmpty())
                .findFirst();
    }

    /**
     * A failure with the commonest hint, if that is not the smallest failure's own. Just past the tolerance there is
     * often too little to go on.
     */
    private Optional<Trial> otherCause(Trial first) {
        Function<Trial, String> kind = trial -> hintLine(trial).orElse("").replaceAll("\\d++", "");
        return trials.stream()
                .filter(trial -> hintLine(trial).isPresent())
                .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .map(alike -> alike.get(0))
                .filter(trial -> !kind.apply(trial).equals(kind.apply(first)));
    }

    @Override
    public List<String> remarks() {
        return warnings;
    }

    @Override
    public List<String> remedy() {
        return List.of();
    }

    @Override
    public String command() {
        return "probe";
    }

    @Override
    public List<JunitReport.Suite> suites() {
        Supplier<Stream<JunitReport.Case>> cases = () -> Stream.concat(
                trials.stream()
                        .flatMap(trial -> verdicts(trial)
                                .map(verdict -> verdict.withHint(hint(trial, verdict))
                                        .testCase(verdict.claim().column().label() + " at "
                                                + points.describe(trial.point())))),
                assessment.tests().stream().map(JointVerdict::testCase));
        return List.of(new JunitReport.Suite(command(), cases, String.join("\n", summary())));
    }

    @Override
    public List<Panel> plot() {
        return DigitMap.of(points, trials, points.sample().size(), table(false));
    }
}
