package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/**
 * What the values of one table or program show, each on its own and all together.
 *
 * @param warnings about error bars that played no part
 */
public record Assessment(List<Verdict> verdicts, List<JointVerdict> tests, List<String> warnings) {
    public static final String CAUGHT = " would be caught 95 times in 100";

    /**
     * Assesses each list of verdicts. The lists share the chance of a false alarm. Error bars that would pass anything
     * are refused, with this remedy.
     */
    public static List<Assessment> ofAll(List<List<Verdict>> sources, Tolerance rule, String remedy) {
        List<List<Verdict>> marked =
                sources.stream().map(verdicts -> Doubt.mark(verdicts, rule)).toList();
        List<List<BarColumn>> columns = marked.stream().map(BarColumn::of).toList();
        List<BarColumn> all = columns.stream().flatMap(List::stream).toList();
        double chanceOfColumn = rule.leastChance(all.size());
        double chanceOfRepeat = rule.leastChance(
                all.stream().mapToLong(column -> column.repeats().size()).sum());
        return IntStream.range(0, sources.size())
                .mapToObj(i -> {
                    List<JointVerdict> tests = new ArrayList<>();
                    List<String> warnings = new ArrayList<>();
                    for (BarColumn column : columns.get(i)) {
                        if (column.holdsDeviations()) {
                            requireRightWithoutBars(column, rule, remedy);
                            warnings.add("warning: the error bars of " + column.label()
                                    + " are its deviations, but the values agree without them");
                        } else {
                            column.chiSquare(rule, chanceOfColumn).ifPresent(tests::add);
                            column.repeats().forEach(group -> tests.add(column.pooled(group, rule, chanceOfRepeat)));
                        }
                    }
                    return new Assessment(marked.get(i), tests, warnings);
                })
                .toList();
    }

    private static void requireRightWithoutBars(BarColumn column, Tolerance rule, String remedy) {
        for (Verdict verdict : column.values()) {
            if (!rule.acceptsAsPlain(verdict.claim().printed(), verdict.exact().toBigDecimal())) {
                throw new Refusal(verdict.claim().place() + ": every error bar of " + column.label()
                        + " is just its deviation from the exact value, which would pass anything; " + remedy);
            }
        }
    }

    /** Judges each value on its own, for values that are no fair sample. */
    public static Assessment ofSingleValues(List<Verdict> verdicts, Tolerance rule) {
        return new Assessment(Doubt.mark(verdicts, rule), List.of(), List.of());
    }

    public static Assessment joined(List<Assessment> parts) {
        return new Assessment(
                parts.stream().flatMap(part -> part.verdicts.stream()).toList(),
                parts.stream().flatMap(part -> part.tests.stream()).toList(),
                parts.stream().flatMap(part -> part.warnings.stream()).toList());
    }

    public Status status() {
        return Status.worstOf(Stream.concat(
                verdicts.stream().map(Verdict::status), tests.stream().map(JointVerdict::status)));
    }

    /** What follows the count of values that agree, if that does not explain the status. */
    public String reservation() {
        long undecided = verdicts.stream()
                .filter(verdict -> verdict.status() == Status.INCONCLUSIVE)
                .count();
        if (status() == Status.FAIL && verdicts.stream().noneMatch(verdict -> verdict.status() == Status.FAIL)) {
            return ", but together they show a bias";
        }
        if (undecided > 0) {
            return "; " + undecided + " cannot be decided";
        }
        return status() == Status.INCONCLUSIVE ? ", but together they may show a bias" : "";
    }

    /** The sentences that end a report, above its last line. */
    public List<String> conclusions(Tolerance rule) {
        List<String> lines = new ArrayList<>(List.of("the fewest digits that agree is "
                + verdicts.stream().mapToInt(Verdict::digits).min().orElseThrow()
                + (verdicts.stream().anyMatch(Verdict::hasBar)
                        ? " (error bars: " + Tolerance.within(rule.sigmas()) + ")"
                        : "")));
        lines.addAll(doubts());
        lines.addAll(status() == Status.FAIL ? assumptions(rule) : status() == Status.OK ? worth(rule) : List.of());
        return lines;
    }

    /** What a failure takes for granted. */
    private List<String> assumptions(Tolerance rule) {
        List<Verdict> failed = verdicts.stream()
                .filter(verdict -> verdict.status() == Status.FAIL && verdict.isFinite())
                .toList();
        List<String> lines = new ArrayList<>();
        if (failed.stream().anyMatch(verdict -> !verdict.hasBar())) {
            lines.add("a value with no error bar was taken to be exact to "
                    + (rule.isCustom() ? "the tolerance that was given" : "its last digit")
                    + "; if it is sampled, give its bar");
        }
        if (failed.stream().anyMatch(Verdict::hasBar) || !tests.stream().allMatch(JointVerdict::agrees)) {
            boolean fewBlocks =
                    verdicts.stream().anyMatch(verdict -> verdict.claim().blocks() > 0);
            lines.add("each error bar was taken for one standard error of a mean over " + (fewBlocks ? "" : "many ")
                    + "independent blocks");
        }
        return lines;
    }

    /** Says for each quantity with error bars what bias its sharpest value alone would catch. */
    private List<String> worth(Tolerance rule) {
        Map<String, Double> least = new LinkedHashMap<>();
        verdicts.stream()
                .filter(verdict ->
                        verdict.hasBar() && verdict.exact().toBigDecimal().signum() != 0)
                .forEach(verdict ->
                        least.merge(verdict.claim().column().label(), verdict.detectableShare(rule), Math::min));
        return least.entrySet().stream()
                .map(bias -> "a bias of " + roundedUp(100 * bias.getValue()) + "% in " + bias.getKey() + CAUGHT)
                .toList();
    }

    /** Rounds up to two digits, so that a report never promises too much. */
    public static String roundedUp(double value) {
        BigDecimal two = new BigDecimal(Math.min(value, 1e300), new MathContext(2, RoundingMode.UP));
        return value < 1e6 && value > 1e-4
                ? two.toPlainString()
                : Decimal.of(two, 2).toString();
    }

    /** Why there is no verdict on some values, one sentence for each cause. */
    private List<String> doubts() {
        return verdicts.stream()
                .flatMap(verdict -> verdict.doubt().stream())
                .distinct()
                .map(Doubt::sentence)
                .toList();
    }
}
