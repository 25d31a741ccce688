package org.fermitrap.check.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Explainer.Explanation;
import org.fermitrap.evaluate.Ask;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Parallel;

/** Explains failed values, where there is evidence: first each on its own, and then those of a file together. */
public final class Hints {
    /** About the exact computations that it takes to try every cause on one failure. */
    private static final int COMPUTATIONS = 70;

    private static final int MOST_SEARCHED = 60;
    private static final double ALL_SEARCHES_SECONDS = 20;
    private static final Budget ONE_COMPUTATION = new Budget(5);

    /** A common cause is sought in this many failures, and held against this many values that agree. */
    private static final int SAMPLED_FAILURES = 24;

    private static final int SAMPLED_PASSES = 6;

    private final List<Verdict> verdicts;
    private final Tolerance rule;
    private final Map<String, Rational> steps;

    /** A failure, wherever in its file it stands. */
    private record Case(String file, RowPoint setup, Meaning.Result column, Rational factor, PrintedNumber printed) {
        static Case of(Claim claim) {
            return new Case(claim.file(), claim.setup(), claim.column(), claim.factor(), claim.printed());
        }
    }

    private Hints(List<Verdict> verdicts, Tolerance rule) {
        this.verdicts = verdicts;
        this.rule = rule;
        steps = ProfileMistakes.steps(verdicts.stream().map(Verdict::claim).toList());
    }

    /** The verdicts with hints on the failed ones. */
    public static List<Verdict> add(List<Verdict> verdicts, Tolerance rule, Job job, Consumer<String> remarks) {
        Map<Case, Verdict> cases = new LinkedHashMap<>();
        verdicts.stream()
                .filter(verdict -> !verdict.agrees())
                .forEach(verdict -> cases.putIfAbsent(Case.of(verdict.claim()), verdict));
        if (cases.isEmpty()) {
            return verdicts;
        }
        List<Verdict> failed = cases.values().stream()
                .sorted(Comparator.comparing(
                                (Verdict verdict) -> verdict.claim().file())
                        .thenComparing(verdict -> verdict.claim().column().label()))
                .toList();
        double each =
                Cost.ofTasks(failed.size(), i -> new Cost(seconds(failed.get(i).claim(), job.budget()), 0))
                                .seconds()
                        / failed.size();
        int searched = (int)
                Math.min(Math.min(failed.size(), MOST_SEARCHED), 1 + ALL_SEARCHES_SECONDS / (COMPUTATIONS * each));
        Map<Case, String> hints = new Hints(verdicts, rule).explain(failed, searched, job);
        if (searched < failed.size() && hints.containsValue("")) {
            remarks.accept("causes were sought for " + searched + " of the " + failed.size()
                    + " failures, and only tried on the others; compare a part of the file to search it all");
        }
        return verdicts.stream()
                .map(verdict ->
                        verdict.agrees() ? verdict : verdict.withHint(hints.getOrDefault(Case.of(verdict.claim()), "")))
                .toList();
    }

    /** Searches so many, evenly spread. One between them is tried with the causes of the two that it lies between. */
    private List<Explanation> explainEach(List<Verdict> failed, int searched, Job job) {
        List<Integer> places =
                TablePlot.thinned(IntStream.range(0, failed.size()).boxed().toList(), searched);
        List<Explanation> found = job.progress()
                .map(searched, i -> explainer(failed.get(places.get(i))).search());
        return Parallel.map(failed.size(), i -> {
            int place = Collections.binarySearch(places, i);
            return place >= 0
                    ? found.get(place)
                    : explainer(failed.get(i)).asFor(found.subList(-place - 2, Math.min(-place, searched)));
        });
    }

    private Map<Case, String> explain(List<Verdict> failed, int searched, Job job) {
        List<Explanation> alone = explainEach(failed, searched, job);
        Map<Case, String> hints = new HashMap<>();
        IntStream.range(0, failed.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> failed.get(i).claim().file()))
                .forEach((file, rows) -> {
                    List<Mistake> common = rows.stream()
                                    .anyMatch(i -> alone.get(i).isEmpty())
                            ? commonCause(file, rows.stream().map(failed::get).toList()).stream()
                                    .toList()
                            : List.of();
                    List<Explanation> explained = Parallel.map(
                            rows.size(),
                            row -> alone.get(rows.get(row)).isEmpty()
                                    ? explainer(failed.get(rows.get(row))).by(common)
                                    : alone.get(rows.get(row)));
                    Map<List<String>, Boolean> contradicted = new HashMap<>();
                    for (int row = 0; row < rows.size(); row++) {
                        Claim claim = failed.get(rows.get(row)).claim();
                        List<Mistake> mistakes = explained.get(row).mistakes();
                        String hint = Mistake.hintOf(mistakes);
                        boolean doubtful = !mistakes.isEmpty()
                                && contradicted.computeIfAbsent(
                                        List.of(hint, claim.column().label()), key -> isContradicted(mistakes, claim));
                        hints.put(
                                Case.of(claim),
                                (doubtful ? "perhaps " : "")
                                        + hint
                                        + explained.get(row).remark());
                    }
                });
        return hints;
    }

    /** Whether another value of this column fits none of the mistakes, though they would change it too. */
    private boolean isContradicted(List<Mistake> mistakes, Claim claim) {
        List<Verdict> column = verdicts.stream()
                .filter(other -> other.claim().file().equals(claim.file())
                        && other.claim().column().label().equals(claim.column().label())
                        && other.claim().printed().value().isPresent())
                .toList();
        return Stream.of(true, false)
                .flatMap(agrees ->
                        TablePlot.thinned(
                                column.stream()
                                        .filter(other -> other.agrees() == agrees)
                                        .toList(),
                                SAMPLED_FAILURES)
                                .stream())
                .map(this::alternatives)
                .anyMatch(other -> mistakes.stream()
                        .map(mistake -> mistake.value().apply(other))
                        .allMatch(value -> value.isPresent() && !other.explains(value)));
    }

    private Alternatives alternatives(Verdict verdict) {
        return new Alternatives(
                verdict.claim(), Optional.ofNullable(steps.get(verdict.claim().file())), rule, ONE_COMPUTATION);
    }

    private Explainer explainer(Verdict verdict) {
        return new Explainer(verdict, alternatives(verdict), rule);
    }

    private Optional<Mistake> commonCause(String file, List<Verdict> failed) {
        // The values of one point err together, so only one of them is evidence.
        Set<List<Object>> seen = new HashSet<>();
        List<Verdict> distinct = failed.stream()
                .filter(verdict -> seen.add(List.of(
                        verdict.claim().point(),
                        verdict.claim().question().place(),
                        verdict.claim().column().observable().isPartOfU()
                                ? Quantity.U
                                : verdict.claim().column().observable())))
                .toList();
        Set<Quantity> failing = distinct.stream()
                .map(verdict -> verdict.claim().column().observable())
                .collect(Collectors.toSet());
        List<Verdict> agreeing = verdicts.stream()
                .filter(verdict -> verdict.agrees()
                        && verdict.claim().file().equals(file)
                        && verdict.claim().printed().value().isPresent()
                        && failing.contains(verdict.claim().column().observable()))
                .toList();
        return new CommonCause(
                        TablePlot.thinned(distinct, SAMPLED_FAILURES).stream()
                                .flatMap(verdict -> explainer(verdict).failure().stream())
                                .toList(),
                        TablePlot.thinned(agreeing, SAMPLED_PASSES).stream()
                                .map(this::alternatives)
                                .toList())
                .find();
    }

    private static double seconds(Claim claim, Budget budget) {
        Ask ask = Judge.ask(claim, claim.shownDigits());
        return new Evaluator(budget).plan(ask.point(), ask.wanted()).cost().seconds();
    }
}
