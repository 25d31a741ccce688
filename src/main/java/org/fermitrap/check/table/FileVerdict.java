package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.check.verdict.BarColumn;
import org.fermitrap.check.verdict.JointVerdict;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Guess;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.work.Refusal;

/**
 * The outcome for one file.
 *
 * @param unused with warnings on passes that show little
 */
record FileVerdict(String file, List<Verdict> verdicts, List<JointVerdict> tests, Unused unused, List<Guess> guesses) {

    /** Refuses a file whose error bars make its check meaningless. */
    static List<FileVerdict> ofAll(
            List<ClaimReader.Reading> readings, Map<String, List<Verdict>> byFile, Tolerance rule) {
        List<FileVerdict> bare = readings.stream()
                .map(reading -> withoutFailedReferences(reading, byFile.getOrDefault(reading.file(), List.of())))
                .toList();
        List<List<BarColumn>> columns =
                bare.stream().map(file -> BarColumn.of(file.verdicts)).toList();
        long allColumns = columns.stream().mapToLong(List::size).sum();
        long allRepeats = columns.stream()
                .flatMap(List::stream)
                .mapToLong(column -> column.repeats().size())
                .sum();
        return IntStream.range(0, bare.size())
                .mapToObj(i -> bare.get(i).tested(columns.get(i), rule, allColumns, allRepeats))
                .toList();
    }

    /** Beside the user's own value of the same thing, a reference blocks nothing. It may well be for another model. */
    private static FileVerdict withoutFailedReferences(ClaimReader.Reading reading, List<Verdict> verdicts) {
        Set<ColumnName> failed = verdicts.stream()
                .filter(verdict -> !verdict.agrees())
                .map(Verdict::claim)
                .filter(Claim::isReference)
                .map(Claim::name)
                .collect(Collectors.toSet());
        Set<List<Object>> own = failed.isEmpty()
                ? Set.of()
                : verdicts.stream()
                        .map(Verdict::claim)
                        .filter(claim -> !claim.isReference())
                        .map(claim -> List.<Object>of(claim.point(), claim.question()))
                        .collect(Collectors.toSet());
        Map<Boolean, List<Verdict>> dropped = verdicts.stream()
                .collect(Collectors.partitioningBy(verdict -> !own.isEmpty()
                        && failed.contains(verdict.claim().name())
                        && own.contains(List.<Object>of(
                                verdict.claim().point(), verdict.claim().question()))));
        Unused unused = reading.unused();
        for (String name : dropped.getOrDefault(true, List.of()).stream()
                .map(verdict -> verdict.claim().name().text())
                .distinct()
                .toList()) {
            unused = unused.and(
                    "set aside: " + Refusal.quote(name) + ", a reference that is not that of this model", name);
        }
        return new FileVerdict(
                reading.file(), dropped.getOrDefault(false, List.of()), List.of(), unused, reading.guesses());
    }

    /** With the tests of its columns of error bars, given how many such columns and repeated points all files have. */
    private FileVerdict tested(List<BarColumn> columns, Tolerance rule, long allColumns, long allRepeats) {
        List<String> warnings = new ArrayList<>();
        List<JointVerdict> joint = new ArrayList<>();
        for (BarColumn column : columns) {
            if (column.holdsDeviations()) {
                requireRightWithoutBars(column, rule);
                warnings.add("warning: the error bars of " + column.label()
                        + " are its deviations, but the values agree without them");
            } else {
                column.chiSquare(rule, rule.leastChance(allColumns)).ifPresent(joint::add);
                column.repeats().forEach(group -> joint.add(column.pooled(group, rule, rule.leastChance(allRepeats))));
            }
        }
        List<Verdict> vacuous =
                verdicts.stream().filter(verdict -> verdict.isVacuous(rule)).toList();
        if (vacuous.size() == verdicts.size()) {
            throw new Refusal(file + ": nothing was checked: every error bar is wider than the exact value; "
                    + "run longer, or if that column is no error bar, use --map NAME=ignore");
        }
        warn(warnings, vacuous, "have an error bar wider than the exact value, and check nothing");
        warn(
                warnings,
                verdicts.stream().filter(Verdict::agreesWithoutDigit).toList(),
                "are within tolerance but have no right digit; print more digits, or use --rtol");
        return new FileVerdict(file, verdicts, joint, unused.and(warnings), guesses);
    }

    private static void requireRightWithoutBars(BarColumn column, Tolerance rule) {
        for (Verdict verdict : column.values()) {
            if (!rule.acceptsAsPlain(verdict.claim().printed(), verdict.exact().toBigDecimal())) {
                throw new Refusal(verdict.claim().place() + ": every error bar of " + column.label()
                        + " is just its deviation from the exact value, "
                        + "which would pass anything; use --map NAME=ignore");
            }
        }
    }

    private static void warn(List<String> warnings, List<Verdict> weak, String why) {
        if (!weak.isEmpty()) {
            warnings.add("line " + weak.get(0).claim().line() + ": warning: " + weak.size()
                    + " of the values, from this one on, " + why);
        }
    }

    boolean passed() {
        return verdicts.stream().allMatch(Verdict::agrees) && tests.stream().allMatch(JointVerdict::agrees);
    }

    String model() {
        return RowPoint.checkedAgainst(
                verdicts.stream().map(verdict -> verdict.claim().setup()).toList());
    }
}
