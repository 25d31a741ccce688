package org.fermitrap.check.verdict;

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
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Quantity;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Observable;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;

/** Explains failed values, where there is evidence: first each on its own, and then those of a file together. */
public final class Hints {
    /** The exact computations that one hint takes, about. */
    private static final int COMPUTATIONS = 70;

    private static final double ALL_HINTS_SECONDS = 20;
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

    /** The verdicts with hints on the failed ones, from the first for as long as that is affordable. */
    public static List<Verdict> add(List<Verdict> verdicts, Tolerance rule, Job job, Consumer<String> remarks) {
        Map<Case, Verdict> cases = new LinkedHashMap<>();
        double seconds = 0;
        int unexplained = 0;
        for (Verdict verdict : verdicts) {
            Claim claim = verdict.claim();
            if (!verdict.agrees() && !cases.containsKey(Case.of(claim))) {
                if (seconds < ALL_HINTS_SECONDS) {
                    seconds += COMPUTATIONS * RoughValues.seconds(claim, job.budget());
                    cases.put(Case.of(claim), verdict);
                } else {
                    unexplained++;
                }
            }
        }
        if (unexplained > 0) {
            remarks.accept("no hints were sought for the last " + unexplained
                    + " failures; compare a part of the file to get theirs");
        }
        Map<Case, String> hints = new Hints(verdicts, rule).explain(List.copyOf(cases.values()), job);
        return cases.isEmpty()
                ? verdicts
                : verdicts.stream()
                        .map(verdict -> verdict.agrees()
                                ? verdict
                                : verdict.withHint(hints.getOrDefault(Case.of(verdict.claim()), "")))
                        .toList();
    }

    /** Why a value is off: by one of these mistakes, or as a remark on its digits says. */
    private record Explanation(List<Mistake> mistakes, String remark) {
        static Explanation of(String remark) {
            return new Explanation(List.of(), remark);
        }

        boolean isEmpty() {
            return mistakes.isEmpty() && remark.isEmpty();
        }
    }

    private Map<Case, String> explain(List<Verdict> failed, Job job) {
        List<Explanation> alone = job.progress().map(failed.size(), i -> explainAlone(failed.get(i)));
        Map<Case, String> hints = new HashMap<>();
        IntStream.range(0, failed.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> failed.get(i).claim().file()))
                .forEach((file, rows) -> {
                    Optional<Mistake> common = rows.stream()
                                    .anyMatch(i -> alone.get(i).isEmpty())
                            ? commonCause(file, rows.stream().map(failed::get).toList())
                            : Optional.empty();
                    Map<List<String>, Boolean> contradicted = new HashMap<>();
                    for (int i : rows) {
                        Verdict verdict = failed.get(i);
                        List<Mistake> mistakes = alone.get(i).isEmpty()
                                ? common.stream()
                                        .filter(mistake -> failure(verdict)
                                                .filter(one -> one.miss(mistake).isPresent())
                                                .isPresent())
                                        .toList()
                                : alone.get(i).mistakes();
                        String hint = Mistake.hintOf(mistakes);
                        boolean doubtful = !mistakes.isEmpty()
                                && contradicted.computeIfAbsent(
                                        List.of(hint, verdict.claim().column().label()),
                                        key -> isContradicted(mistakes, verdict.claim()));
                        hints.put(
                                Case.of(verdict.claim()),
                                (doubtful ? "perhaps " : "")
                                        + hint
                                        + alone.get(i).remark());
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

    /** A zero would fit any mistake that makes the value small. */
    private Optional<Failure> failure(Verdict verdict) {
        Alternatives other = alternatives(verdict);
        return verdict.claim()
                .printed()
                .value()
                .filter(value -> value.signum() != 0)
                .flatMap(value -> other.here(verdict.claim().column().observable()))
                .map(exact -> new Failure(other, exact));
    }

    private Optional<Mistake> commonCause(String file, List<Verdict> failed) {
        // The values of one point err together, so only one of them is evidence.
        Set<List<Object>> seen = new HashSet<>();
        List<Verdict> distinct = failed.stream()
                .filter(verdict -> seen.add(List.of(
                        verdict.claim().point(),
                        verdict.claim().question().place(),
                        verdict.claim()
                                        .column()
                                        .observable()
                                        .quantity()
                                        .filter(Quantity::isPartOfU)
                                        .isPresent()
                                ? Observable.U
                                : verdict.claim().column().observable())))
                .toList();
        Set<Observable> failing = distinct.stream()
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
                                .flatMap(verdict -> failure(verdict).stream())
                                .toList(),
                        TablePlot.thinned(agreeing, SAMPLED_PASSES).stream()
                                .map(this::alternatives)
                                .toList())
                .find();
    }

    private Explanation explainAlone(Verdict verdict) {
        Claim claim = verdict.claim();
        if (!verdict.exact().fitsBigDecimal()) {
            return Explanation.of("");
        }
        Optional<Failure> found = failure(verdict);
        if (found.isEmpty()) {
            return Explanation.of(explainWithoutValue(verdict));
        }
        Failure failure = found.get();
        if (claim.printed().error().isPresent()
                && verdict.digits() >= claim.printed().value().orElseThrow().precision()) {
            return Explanation.of("the value is right as printed, but has fewer digits than its error bar needs");
        }
        List<Mistake> causes = failure.causes();
        return new Explanation(
                causes,
                causes.isEmpty()
                        ? new PrecisionHints(verdict, failure.other(), rule)
                                .find()
                                .orElse("")
                        : "");
    }

    private String explainWithoutValue(Verdict verdict) {
        PrintedNumber printed = verdict.claim().printed();
        if (printed.text().isEmpty() || printed.text().startsWith("*")) {
            return printed.text().isEmpty()
                    ? "the cell is empty, as some programs write NaN"
                    : "the number overflowed its field";
        }
        Optional<String> cancellation = new PrecisionHints(verdict, alternatives(verdict), rule).cancellation();
        return printed.value().isPresent()
                ? cancellation.orElse("")
                : "the value or its error bar is not finite"
                        + cancellation.map(hint -> "; " + hint).orElse("");
    }
}
