package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Guess;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.Subject;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/**
 * The outcome for one file.
 *
 * @param unused with warnings on passes that show little
 */
record FileVerdict(String file, Assessment assessment, Unused unused, List<Guess> guesses) {

    /** Refuses a file whose error bars make its check meaningless. */
    static List<FileVerdict> ofAll(
            List<ClaimReader.Reading> readings, Map<String, List<Verdict>> byFile, Tolerance rule) {
        List<FileVerdict> bare = readings.stream()
                .map(reading -> withoutFailedReferences(reading, byFile.getOrDefault(reading.file(), List.of())))
                .toList();
        List<Assessment> assessments =
                Assessment.ofAll(bare.stream().map(FileVerdict::verdicts).toList(), rule, "use --map NAME=ignore");
        return IntStream.range(0, bare.size())
                .mapToObj(i -> bare.get(i).with(assessments.get(i), rule))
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
        Set<Subject> own = failed.isEmpty()
                ? Set.of()
                : verdicts.stream()
                        .map(Verdict::claim)
                        .filter(claim -> !claim.isReference())
                        .map(Claim::subject)
                        .collect(Collectors.toSet());
        Map<Boolean, List<Verdict>> dropped = verdicts.stream()
                .collect(Collectors.partitioningBy(verdict -> !own.isEmpty()
                        && failed.contains(verdict.claim().name())
                        && own.contains(verdict.claim().subject())));
        Unused unused = reading.unused();
        for (String name : dropped.getOrDefault(true, List.of()).stream()
                .map(verdict -> verdict.claim().name().text())
                .distinct()
                .toList()) {
            unused = unused.and(
                    "set aside: " + Refusal.quote(name) + ", a reference that is not that of this model", name);
        }
        return new FileVerdict(
                reading.file(),
                new Assessment(dropped.getOrDefault(false, List.of()), List.of(), List.of()),
                unused,
                reading.guesses());
    }

    /** Adds the joint tests of the file's values, and warnings about values whose agreement shows little. */
    private FileVerdict with(Assessment tested, Tolerance rule) {
        List<Verdict> verdicts = tested.verdicts();
        List<String> warnings = new ArrayList<>(tested.warnings());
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
        return new FileVerdict(file, tested, unused.and(warnings), guesses);
    }

    private static void warn(List<String> warnings, List<Verdict> weak, String why) {
        if (!weak.isEmpty()) {
            warnings.add("line " + weak.get(0).claim().line() + ": warning: " + weak.size()
                    + " of the values, from this one on, " + why);
        }
    }

    List<Verdict> verdicts() {
        return assessment.verdicts();
    }

    boolean passed() {
        return assessment.status() == Status.OK;
    }

    /** A setting that was only guessed must not fail a file. So each guess is left out alone, and then all together. */
    void requireFailsWithoutGuesses(Predicate<Remedy> passes) {
        for (List<Guess> some : Stream.concat(guesses.stream().map(List::of), Stream.of(guesses))
                .distinct()
                .toList()) {
            Remedy without = new Remedy(
                    some.stream().map(guess -> guess.name() + "=ignore").toList(), List.of());
            if (!some.isEmpty() && passes.test(without)) {
                throw new Refusal(file + ": line " + some.get(0).line() + ": the values fail with what was "
                        + Guess.describe(some) + ", and agree without it; if it is meant, give it as an option, "
                        + "and else leave it out with " + without.options());
            }
        }
    }

    String model() {
        return RowPoint.checkedAgainst(
                verdicts().stream().map(verdict -> verdict.claim().setup()).toList());
    }
}
