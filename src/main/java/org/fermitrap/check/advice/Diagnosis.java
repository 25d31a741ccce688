package org.fermitrap.check.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.Subject;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.work.Status;

/**
 * Gives the failed values of one file their hints. It is the one test against chance that every mistake must meet.
 *
 * <p>A mistake's odds are multiplied over a sample of the failures, and by its share of all mistakes that could have
 * fitted as well. For errors of unknown cause that product has a mean of 1, so it is seldom large.
 */
public final class Diagnosis {
    /** With these odds, one value of unknown cause gets a hint less than once in 100 times. */
    private static final double LEAST_ODDS = 50;

    /** The share of the failures that may have another cause. It is what each such failure costs. */
    private static final double OTHER_CAUSE = 0.05;

    /** What each value costs that agrees, although the mistake would have spoiled it. A bug may lie in one branch. */
    private static final double CONTRADICTION = 1e-3;

    /** A mistake with these odds is no hint yet, but worth a longer run. */
    private static final double NOTABLE_ODDS = 3;

    /** Mistakes whose odds lie within this factor cannot be told apart. */
    private static final double ALIKE = 10;

    private static final int SAMPLED_FAILURES = 24;
    private static final int SAMPLED_PASSES = 6;

    /** Every mistake is tried on this many failures of a column. One that fits any of them is then tried on all. */
    private static final int MOST_SEARCHES = 5;

    private static final int BATCH = 4096;
    private static final double EACH_SECONDS = 5;
    private static final double ALL_SECONDS = 20;

    private final List<Verdict> file;
    private final Circumstances circumstances;
    private final Tolerance rule;
    private final ExactValues values;
    private final Scope whole;
    private final Set<String> unproven = new LinkedHashSet<>();

    /** A sample of the failed and of the passing values, among those that a mistake would spoil. */
    private record Scope(List<Case> failures, List<Case> passes) {}

    /** A mistake that fits one failure, with its weight if its family has many that could. */
    private record Candidate(Mistake mistake, double weight) {}

    /**
     * What a mistake would give for a value.
     *
     * @param gap its distance from the exact value, in the unit of the column
     */
    public record Rival(String hint, double gap) {}

    /** All the diagnoses of one command share the exact values. */
    public Diagnosis(List<Verdict> file, Circumstances circumstances, Tolerance rule, ExactValues values) {
        this.file = file;
        this.circumstances = circumstances;
        this.rule = rule;
        this.values = values;
        whole = scope(file);
    }

    /** Makes a store of exact values with enough digits for these verdicts, and the time that advice may take. */
    public static ExactValues valuesFor(List<Verdict> verdicts) {
        int digits = verdicts.stream()
                .mapToInt(verdict -> verdict.claim().shownDigits())
                .max()
                .orElse(0);
        return new ExactValues(digits + 8, EACH_SECONDS, ALL_SECONDS);
    }

    private Case of(Verdict verdict) {
        return new Case(verdict, circumstances, rule, values);
    }

    private Scope scope(List<Verdict> verdicts) {
        BiFunction<Status, Integer, List<Case>> sample =
                (status, most) -> TablePlot.thinned(
                                verdicts.stream()
                                        .filter(one -> one.status() == status && one.isFinite())
                                        .toList(),
                                most)
                        .stream()
                        .map(this::of)
                        .toList();
        return new Scope(sample.apply(Status.FAIL, SAMPLED_FAILURES), sample.apply(Status.OK, SAMPLED_PASSES));
    }

    /** The file's verdicts in their order, with hints where there is evidence. */
    public List<Verdict> hinted() {
        record Heading(String name, String label) {}
        IdentityHashMap<Verdict, String> hints = new IdentityHashMap<>();
        file.stream()
                .collect(Collectors.groupingBy(
                        verdict -> new Heading(
                                verdict.claim().name().text(),
                                verdict.claim().column().label()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(column -> explain(column, hints));
        return file.stream()
                .map(verdict -> hints.containsKey(verdict) ? verdict.withHint(hints.get(verdict)) : verdict)
                .toList();
    }

    private void explain(List<Verdict> column, IdentityHashMap<Verdict, String> hints) {
        List<Verdict> failed = column.stream()
                .filter(verdict ->
                        verdict.status() == Status.FAIL && verdict.exact().fitsBigDecimal())
                .toList();
        if (failed.isEmpty()) {
            return;
        }
        Scope scope = scope(column);
        Symptoms symptoms = new Symptoms(scope.failures, energiesAgree());
        List<Function<Case, Optional<String>>> causes = causes(scope);
        symptoms.questions().stream()
                .filter(question -> scope.failures.stream().map(question).anyMatch(Optional::isPresent))
                .forEach(causes::add);
        for (int first = 0; first < failed.size(); first += BATCH) {
            List<Case> open = new ArrayList<>(failed.subList(first, Math.min(failed.size(), first + BATCH)).stream()
                    .map(this::of)
                    .toList());
            open.stream()
                    .filter(one -> !one.verdict.isFinite())
                    .forEach(one -> hints.put(one.verdict, symptoms.withoutValue(one)));
            for (Function<Case, Optional<String>> cause : causes) {
                open.removeIf(one -> hints.containsKey(one.verdict));
                Iterator<Optional<String>> found =
                        values.inBatch(() -> open.stream().map(cause).toList()).iterator();
                open.forEach(one -> found.next().ifPresent(hint -> hints.put(one.verdict, hint)));
            }
        }
    }

    private boolean energiesAgree() {
        return file.stream()
                .filter(verdict -> verdict.claim().column().observable().isEnergy())
                .map(Verdict::agrees)
                .collect(Collectors.toSet())
                .equals(Set.of(true));
    }

    /** The largest failures tell most, and fix the number in a family best. */
    private List<Function<Case, Optional<String>>> causes(Scope column) {
        List<Function<Case, Optional<String>>> causes = new ArrayList<>();
        List<Case> open = new ArrayList<>(column.failures);
        open.sort(Comparator.comparingDouble(Case::size).reversed());
        for (int searches = 0; searches < MOST_SEARCHES && !open.isEmpty(); searches++) {
            List<Mistake> mistakes = search(open.remove(0), column);
            Function<Case, Optional<String>> cause = failure -> mistakes.stream()
                    .filter(mistake -> mistake.explains(failure))
                    .map(mistake -> mistake.hint().apply(failure))
                    .distinct()
                    .reduce((one, other) -> one + "; or " + other);
            causes.add(cause);
            open.removeIf(failure -> cause.apply(failure).isPresent());
        }
        return causes;
    }

    /** The mistakes that give this failure and have the best odds, if those are good enough. */
    private List<Mistake> search(Case lead, Scope column) {
        List<Candidate> candidates = new ArrayList<>();
        // Mistakes that give the same value count once, and one that other values contradict hardly at all.
        Map<Double, Double> rivals = new HashMap<>();
        for (Mistake mistake : Mistake.ALL) {
            mistake.value().apply(lead).filter(lead::isWithinSpread).ifPresent(value -> {
                double doubt = Math.pow(CONTRADICTION, contradictions(mistake, spoiledBy(mistake, column)));
                rivals.merge(Math.rint(lead.distance(value)), mistake.weight() * doubt, Math::max);
                candidates.add(new Candidate(mistake, mistake.weight()));
            });
        }
        double tried = rivals.values().stream().mapToDouble(Double::doubleValue).sum();
        for (MistakeFamily family : MistakeFamily.ALL) {
            for (MistakeFamily.Nearest nearest : family.nearest(lead).stream().toList()) {
                double weight = nearest.mistake().weight();
                double share = Math.min(1, Math.max(1, nearest.spacing()) / lead.spread());
                tried += weight;
                candidates.add(new Candidate(nearest.mistake(), weight * share));
            }
        }
        Map<Mistake, Double> logOdds = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            Scope scope = spoiledBy(candidate.mistake, column);
            if (candidate.mistake.explains(lead)) {
                int contradictions = contradictions(candidate.mistake, scope);
                logOdds.put(
                        contradictions == 0
                                ? candidate.mistake
                                : candidate.mistake.saying(
                                        candidate.mistake.hint().andThen("perhaps "::concat)),
                        Math.log(candidate.weight / Math.max(tried, candidate.weight))
                                + logOdds(candidate.mistake, lead, scope)
                                + contradictions * Math.log(CONTRADICTION));
            }
        }
        double best = logOdds.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
        logOdds.values().removeIf(log -> !(log >= Math.max(Math.log(NOTABLE_ODDS), best - Math.log(ALIKE))));
        if (best < Math.log(LEAST_ODDS)) {
            logOdds.keySet().forEach(mistake -> unproven.add(mistake.hint().apply(lead)));
            return List.of();
        }
        return List.copyOf(logOdds.keySet());
    }

    /** After {@link #hinted}, the mistakes that fit, but too loosely to be told from chance. */
    public List<String> unproven() {
        return List.copyOf(unproven);
    }

    private Scope spoiledBy(Mistake mistake, Scope column) {
        return mistake.kind() == Mistake.Kind.MODEL ? whole : column;
    }

    private static int contradictions(Mistake mistake, Scope scope) {
        return (int) scope.passes.stream()
                .filter(pass -> mistake.value()
                        .apply(pass)
                        .filter(value -> !pass.isGivenBy(value))
                        .isPresent())
                .count();
    }

    /** The energies of one point err together, so they count as one value. They fit only if each of them does. */
    private static double logOdds(Mistake mistake, Case lead, Scope scope) {
        Map<Subject, Double> odds = new HashMap<>();
        Stream.concat(Stream.of(lead), scope.failures.stream())
                .forEach(failure -> mistake.value()
                        .apply(failure)
                        .ifPresent(value -> odds.merge(
                                new Subject(
                                        failure.claim.point(),
                                        new Question(
                                                failure.quantity.isPartOfU() ? Quantity.U : failure.quantity,
                                                failure.claim.setup().place())),
                                failure.odds(value),
                                (one, other) -> one * other == 0 ? 0 : Math.max(one, other))));
        return odds.values().stream()
                .mapToDouble(fit -> Math.log(OTHER_CAUSE + (1 - OTHER_CAUSE) * fit))
                .sum();
    }

    /** What the mistakes in the physics and the bookkeeping would give in place of one value. */
    public List<Rival> rivals(Verdict verdict) {
        Case at = of(verdict);
        return Mistake.ALL.stream()
                .filter(mistake -> mistake.kind() != Mistake.Kind.SETUP)
                .flatMap(mistake -> mistake.value().apply(at).stream()
                        .map(value -> new Rival(
                                mistake.hint().apply(at),
                                Math.abs(at.inColumnUnit(value).doubleValue()
                                        - verdict.exact().toDouble()))))
                .toList();
    }
}
