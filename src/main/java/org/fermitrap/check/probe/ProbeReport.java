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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.check.advice.Circumstances;
import org.fermitrap.check.advice.Diagnosis;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.JointVerdict;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.ValuePlot;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;

/**
 * Puts the outcome of {@code probe} into a report. A reader is shown only the worst point, and the other formats hold
 * all.
 */
final class ProbeReport {

    private final Points points;
    private final List<Trial> trials;
    private final Optional<Smallest> smallest;
    private final Assessment assessment;

    private final Tolerance rule;
    private final Map<Claim, Verdict> assessed = new HashMap<>();

    /** The smallest failure, with the commands that run the program there and that check it there. */
    record Smallest(Trial trial, String program, String probe) {}

    ProbeReport(Points points, List<Trial> trials, Optional<Smallest> smallest, Assessment assessment, Tolerance rule) {
        this.points = points;
        this.trials = trials;
        this.smallest = smallest;
        this.assessment = assessment;

        this.rule = rule;
        List<Verdict> verdicts = assessment.verdicts();
        new Diagnosis(verdicts, Circumstances.of(verdicts), rule, Diagnosis.valuesFor(verdicts))
                .hinted()
                .forEach(verdict -> assessed.put(verdict.claim(), verdict));
    }

    /** Gives the verdicts of a trial with their doubts, and with the program's fault or else a hint. */
    private Stream<Verdict> verdicts(Trial trial) {
        return trial.verdicts().stream()
                .map(verdict -> assessed.getOrDefault(verdict.claim(), verdict))
                .map(verdict -> verdict.withHint(trial.cause(verdict, verdict.hint())));
    }

    /** One value, and the run that gave it. */
    private record Line(Trial trial, Verdict verdict) {}

    Report with(List<String> warnings) {
        List<Line> lines = trials.stream()
                .flatMap(trial -> verdicts(trial).map(verdict -> new Line(trial, verdict)))
                .toList();
        List<String> findings = findings();
        Supplier<Stream<JunitReport.Case>> cases = () -> Stream.concat(
                lines.stream()
                        .map(line -> line.verdict.testCase(
                                line.verdict.claim().column().label() + " at " + points.describe(line.trial.point()))),
                assessment.tests().stream().map(JointVerdict::testCase));

        return new Report(
                "probe",
                assessment.status(),
                listing(lines),
                findings,
                trials.stream().filter(Trial::passed).count() + " of " + trials.size() + " points agree"
                        + assessment.reservation()
                        + (trials.size() < points.grid().size()
                                ? "; the grid has " + points.grid().size()
                                : ""),
                Map.of(),
                warnings,
                List.of(),
                List.of(new JunitReport.Suite("probe", cases, String.join("\n", findings))),
                () -> DigitMap.of(points, trials)
                        .map(List::of)
                        .orElseGet(() -> ValuePlot.of(assessment.verdicts(), rule)));
    }

    private Listing<Line> listing(List<Line> lines) {
        Trial worst = smallest.map(Smallest::trial)
                .orElseGet(() -> Collections.min(trials, Comparator.comparingInt(Trial::fewestDigits)));
        Listing<Line> listing = new Listing<>(lines).showingPeopleOnly(line -> line.trial.point() == worst.point());
        List<Column> keys = points.grid().keyColumns();
        IntStream.range(0, keys.size())
                .forEach(i -> listing.with(
                        keys.get(i),
                        (line, view) -> points.key(line.trial.point()).get(i)));
        return listing.with("quantity", line -> line.verdict.claim().column().label())
                .asKey()
                .withVerdict(Line::verdict, rule);
    }

    private List<String> findings() {
        List<String> lines = new ArrayList<>();
        lines.add(RowPoint.checkedAgainst(trials.stream()
                .map(trial -> trial.verdicts().get(0).claim().setup())
                .toList()));
        assessment.tests().forEach(test -> lines.add(test.description()));
        lines.addAll(assessment.conclusions(rule));
        smallest.ifPresent(first -> {
            lines.add("smallest failure: " + points.describe(first.trial.point()));
            hintLine(first.trial).ifPresent(hint -> lines.add("hint: " + hint));
            otherCause(first.trial)
                    .ifPresent(trial -> lines.add("at " + points.describe(trial.point()) + ": "
                            + hintLine(trial).orElseThrow()));
            lines.add("run your program there: " + first.program);
            lines.add("check it again: " + first.probe);
        });

        return lines;
    }

    private Optional<String> hintLine(Trial trial) {
        return verdicts(trial)
                .map(Verdict::remark)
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
}
