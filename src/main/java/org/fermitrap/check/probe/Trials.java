package org.fermitrap.check.probe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Judge;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/** Runs the program at a point, and holds what it prints against the exact values. */
record Trials(Points points, CommandTemplate command, List<Quantity> quantities, Launcher launcher, Judge judge) {
    private static final PrintedNumber MISSING = new PrintedNumber("NaN", Optional.empty(), Optional.empty());

    /** A failure that may be chance counts only if a second run fails too. */
    Trial at(int point) {
        Trial first = once(point);
        if (!first.mayHaveFailedByChance()) {
            return first;
        }
        Trial second = once(point);
        return second.passed()
                ? second.withWarning("a first run failed with "
                        + first.verdicts().stream()
                                .filter(verdict -> !verdict.agrees())
                                .map(Verdict::value)
                                .collect(Collectors.joining(" and "))
                        + ", and a second agreed")
                : second;
    }

    private Trial once(int point) {
        Launcher.Ending ending = launcher.run(command.at(point));
        AnswerLine answer = new AnswerLine(ending.line(), quantities.size());
        Optional<List<PrintedNumber>> numbers = ending.fault().isEmpty() ? read(answer, point) : Optional.empty();
        RowPoint setup = points.setup(point);
        List<Claim> claims = IntStream.range(0, quantities.size())
                .mapToObj(i -> Claim.of(
                        "probe",
                        0,
                        ColumnName.ofKey(quantities.get(i).column()),
                        setup,
                        Meaning.Result.of(quantities.get(i)),
                        numbers.map(all -> all.get(i)).orElse(MISSING)))
                .toList();
        String fault = numbers.isPresent() || !ending.fault().isEmpty()
                ? ending.fault()
                : ending.line().isEmpty()
                        ? "the program printed no line"
                        : "its last line, " + Refusal.quote(ending.line()) + ", does not hold "
                                + (quantities.size() == 1 ? "one number" : quantities.size() + " numbers");
        String warning = numbers.isPresent() && answer.holdsMore()
                ? "the result was taken from the line " + Refusal.quote(ending.line())
                : "";
        return new Trial(point, judge.judge(claims), fault, ending.timedOut(), ending.errors(), warning);
    }

    private Optional<List<PrintedNumber>> read(AnswerLine answer, int point) {
        try {
            return answer.read();
        } catch (Refusal unclear) {
            throw unclear.at(points.describe(point));
        }
    }
}
