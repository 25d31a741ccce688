package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Subject;
import org.fermitrap.model.Point;
import org.fermitrap.stats.Significance;
import org.fermitrap.work.Status;

/**
 * The values with error bars that one file gives for one quantity, whose points are taken as independent. Different
 * quantities are not, so each column is tested on its own.
 */
public record BarColumn(String label, List<Verdict> values) {
    /** A χ² this rarely small, or a likeness this rarely close, is not put down to chance. */
    private static final double SUSPICIOUS = 1e-3;

    private static final double SURELY_DEVIATIONS = 1e-4;

    private record Heading(String label, int occurrence) {}

    private record Statement(Subject subject, Optional<BigDecimal> value) {
        static Statement of(Verdict verdict) {
            return new Statement(
                    verdict.claim().subject(), verdict.claim().printed().value());
        }
    }

    /** The run that gave a value: the first, second or later one at its point. */
    private record Origin(Point point, int repeat) {}

    /** The columns of a file. A value that is stated twice is in them once. */
    public static List<BarColumn> of(List<Verdict> ofFile) {
        Map<Heading, List<Verdict>> columns = new LinkedHashMap<>();
        Map<Subject, Verdict> seen = new HashMap<>();
        for (Verdict verdict : ofFile) {
            Claim claim = verdict.claim();
            if (verdict.hasBar() && (claim.footing() == Claim.Footing.FIRM || verdict.agrees())) {
                Verdict earlier = seen.put(verdict.claim().subject(), verdict);
                if (earlier == null || !restates(verdict, earlier)) {
                    columns.computeIfAbsent(
                                    new Heading(claim.column().label(), claim.occurrence()), key -> new ArrayList<>())
                            .add(verdict);
                }
            }
        }
        return columns.values().stream()
                .map(values -> new BarColumn(values.get(0).claim().column().label(), withoutCopies(values)))
                .toList();
    }

    /** Whether a value only repeats an earlier one in another unit or per particle, as far as both were printed. */
    private static boolean restates(Verdict verdict, Verdict earlier) {
        return !verdict.claim().factor().equals(earlier.claim().factor())
                && Math.abs(printedPull(verdict) - printedPull(earlier)) <= blur(verdict) + blur(earlier);
    }

    /** Two runs do not agree to a hundredth of their bars, so such a row is a copy. */
    private static List<Verdict> withoutCopies(List<Verdict> values) {
        Set<Statement> seen = new HashSet<>();
        return values.stream()
                .filter(verdict ->
                        ratio(verdict.claim().printed().value().orElseThrow().ulp(), verdict.printedBar()) > 0.01
                                || seen.add(Statement.of(verdict)))
                .toList();
    }

    private static double ratio(BigDecimal top, BigDecimal bottom) {
        return top.signum() * Math.pow(10, Agreement.log10(top) - Agreement.log10(bottom));
    }

    private static double printedPull(Verdict verdict) {
        return ratio(verdict.deviation(), verdict.printedBar());
    }

    /** How far the rounding of a value and its bar can move its pull. */
    private static double blur(Verdict verdict) {
        BigDecimal bar = verdict.printedBar();
        return (ratio(verdict.claim().printed().value().orElseThrow().ulp(), bar)
                        + Math.abs(printedPull(verdict)) * ratio(bar.ulp(), bar))
                / 2;
    }

    /** Whether the bars are just the distances from the exact values: plain, relative or in per cent. */
    public boolean holdsDeviations() {
        List<ToDoubleFunction<Verdict>> scales = List.of(
                verdict -> 1,
                verdict -> Math.abs(verdict.exact().toDouble()),
                verdict -> Math.abs(verdict.exact().toDouble()) / 100);
        return scales.stream().anyMatch(scale -> {
            double chance = 1;
            Set<Statement> seen = new HashSet<>();
            for (Verdict verdict : values) {
                double closeness = blur(verdict) / scale.applyAsDouble(verdict) + 1e-6;
                double gap = Math.abs(Math.abs(printedPull(verdict)) / scale.applyAsDouble(verdict) - 1);
                if (!(gap <= Math.max(closeness, 0.02))) {
                    return false;
                }
                // A normal deviate lies within δ of ±1 with a chance of about δ.
                chance *= seen.add(Statement.of(verdict)) ? Math.min(1, Math.max(closeness, gap)) : 1;
            }
            return chance < SURELY_DEVIATIONS;
        });
    }

    /** Tests χ² over the column, unless it has only one value, which is its own test. */
    public Optional<JointVerdict> chiSquare(Tolerance rule, double leastChance) {
        if (values.size() < 2) {
            return Optional.empty();
        }
        double[] pulls =
                values.stream().mapToDouble(verdict -> verdict.pull(rule)).toArray();
        double sum = Arrays.stream(pulls).map(pull -> pull * pull).sum();
        double chance = Significance.chiSquareChance(sum, pulls.length);
        double asPrinted = values.stream()
                .mapToDouble(verdict -> Math.pow(Math.abs(printedPull(verdict)) + blur(verdict), 2))
                .sum();
        Status status = chance >= leastChance
                ? Status.OK
                : chanceIfCorrelated(rule) < leastChance ? Status.FAIL : Status.INCONCLUSIVE;
        String outcome = switch (status) {
            case OK ->
                1 - Significance.chiSquareChance(asPrinted, pulls.length) < SUSPICIOUS
                        ? "ok, but the error bars look too large"
                        : "ok";
            case FAIL -> "FAIL, the values are biased or the error bars too small";
            case INCONCLUSIVE ->
                "inconclusive, since values that one run makes together may be correlated; "
                        + "add the rows of further, independent runs";
        };
        return Optional.of(new JointVerdict(
                "chi-square of " + label,
                status,
                String.format(
                        Locale.ROOT,
                        "chi-square of %s = %.4g over %d values (p = %.2g, mean deviation %+.2g sigma): %s",
                        label,
                        sum,
                        pulls.length,
                        chance,
                        Arrays.stream(pulls).average().orElseThrow(),
                        outcome)));
    }

    /**
     * The chance of χ² if the bins of each run move as one, so that their mean square has one degree of freedom. By
     * Jensen's inequality, no other correlation spreads a mean square more widely.
     */
    private double chanceIfCorrelated(Tolerance rule) {
        Map<Subject, Integer> repeats = new HashMap<>();
        Map<Origin, DoubleSummaryStatistics> squares = new HashMap<>();
        for (Verdict verdict : values) {
            Origin run = new Origin(
                    verdict.claim().point(), repeats.merge(verdict.claim().subject(), 1, Integer::sum));
            squares.computeIfAbsent(run, key -> new DoubleSummaryStatistics())
                    .accept(Math.pow(verdict.pullOfCounts(rule), 2));
        }
        return Significance.chiSquareChance(
                squares.values().stream()
                        .mapToDouble(DoubleSummaryStatistics::getAverage)
                        .sum(),
                squares.size());
    }

    /** The values of each point that has several. */
    public List<List<Verdict>> repeats() {
        Map<Subject, List<Verdict>> byPoint = new LinkedHashMap<>();
        values.forEach(verdict -> byPoint.computeIfAbsent(verdict.claim().subject(), key -> new ArrayList<>(2))
                .add(verdict));
        return byPoint.values().stream().filter(group -> group.size() > 1).toList();
    }

    /** The weighted mean of one point's values. Bars from few blocks are too uncertain to weigh by. */
    public JointVerdict pooled(List<Verdict> group, Tolerance rule, double leastChance) {
        BigDecimal unit = group.get(0).printedBar();
        boolean weighted = group.stream().allMatch(verdict -> verdict.claim().blocks() == 0);
        double[] weights = group.stream()
                .mapToDouble(verdict -> weighted ? Math.min(1e100, ratio(unit, verdict.printedBar())) : 1)
                .toArray();
        double norm = Arrays.stream(weights).map(weight -> weight * weight).sum();
        double sigmas = IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * group.get(i).pull(rule))
                        .sum()
                / Math.sqrt(norm);
        double mean = IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * printedPull(group.get(i)))
                        .sum()
                / norm;
        double scatter = IntStream.range(0, weights.length)
                .mapToDouble(i ->
                        Math.pow(Math.abs(printedPull(group.get(i)) - mean * weights[i]) + blur(group.get(i)), 2))
                .sum();
        boolean agrees = Significance.chance(sigmas) >= leastChance;
        String name = label + " at " + group.get(0).claim().point().describe() + ", pooled";
        String description = String.format(
                Locale.ROOT,
                "%s over %d rows, is off by %+.2g sigma: %s",
                name,
                group.size(),
                sigmas,
                agrees ? "ok" : "FAIL");
        if (weighted && 1 - Significance.chiSquareChance(scatter, weights.length - 1) < 10 * SUSPICIOUS) {
            double excess = Math.sqrt((weights.length - 1) / scatter);
            description += String.format(
                    Locale.ROOT,
                    ", but the bars are %.2g times the scatter, by which it is off by %+.2g sigma",
                    excess,
                    sigmas * excess);
        }
        return new JointVerdict(name, Status.of(agrees), description);
    }
}
