package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.work.Refusal;

/**
 * The outcome for one file.
 *
 * @param unused with warnings on passes that show little
 */
record FileVerdict(String file, List<Verdict> verdicts, List<JointVerdict> tests, Unused unused) {
    private static final int MOST_LISTED = 4;

    /**
     * Refuses a file whose error bars make its check meaningless.
     *
     * @param allColumns the columns of error bars in the whole run, and {@code allRepeats} its repeated points
     */
    static FileVerdict of(
            ClaimReader.Reading reading,
            List<Verdict> verdicts,
            List<BarColumn> columns,
            Tolerance rule,
            long allColumns,
            long allRepeats) {
        List<String> warnings = new ArrayList<>();
        List<JointVerdict> tests = new ArrayList<>();
        for (BarColumn column : columns) {
            if (column.holdsDeviations()) {
                requireRightWithoutBars(column, rule);
                warnings.add("warning: the error bars of " + column.label()
                        + " are its deviations, but the values agree without them");
            } else {
                column.chiSquare(rule, rule.leastChance(allColumns)).ifPresent(tests::add);
                column.repeats().forEach(group -> tests.add(column.pooled(group, rule, rule.leastChance(allRepeats))));
            }
        }
        List<Verdict> vacuous =
                verdicts.stream().filter(verdict -> verdict.isVacuous(rule)).toList();
        if (vacuous.size() == verdicts.size()) {
            throw new Refusal(reading.file() + ": nothing was checked: every error bar is wider than the exact value; "
                    + "run longer, or if that column is no error bar, use --map NAME=ignore");
        }
        warn(warnings, vacuous, "have an error bar wider than the exact value, and check nothing");
        warn(
                warnings,
                verdicts.stream()
                        .filter(verdict -> verdict.agrees()
                                && verdict.digits() == 0
                                && verdict.exact().isFinite()
                                && !verdict.hasBar())
                        .toList(),
                "are within tolerance but have no right digit; print more digits, or use --rtol");
        return new FileVerdict(reading.file(), verdicts, tests, reading.unused().and(warnings));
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

    /** The model that the file was checked against, with what nobody stated marked as a default. */
    String model() {
        Map<Setting, Set<String>> values = new EnumMap<>(Setting.class);
        Set<Specification> seen = new HashSet<>();
        for (Verdict verdict : verdicts) {
            RowPoint point = verdict.claim().setup();
            if (seen.add(point.specification())) {
                point.describe()
                        .forEach((setting, text) -> values.computeIfAbsent(setting, key -> new LinkedHashSet<>())
                                .add(text));
            }
        }
        return "checked against "
                + values.values().stream()
                        .map(texts -> texts.stream().limit(MOST_LISTED).collect(Collectors.joining(" or "))
                                + (texts.size() > MOST_LISTED ? " and others" : ""))
                        .collect(Collectors.joining(", "));
    }
}
