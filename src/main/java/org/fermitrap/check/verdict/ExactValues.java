package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Ask;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.Subject;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;

/** Exact values that no verdict rests on, each computed once and only while time lasts. Not for several threads. */
public final class ExactValues {
    private static final int ROUGH_DIGITS = 14;
    private static final int MOST_KNOWN = 50_000;

    /** One computation gives all of a group. */
    private static final List<List<Quantity>> GROUPS = List.of(
            List.of(Quantity.U, Quantity.F, Quantity.S, Quantity.C, Quantity.LN_Z, Quantity.K, Quantity.Z),
            List.of(Quantity.MU, Quantity.F0, Quantity.UGC));

    private final Map<Subject, Optional<BigDecimal>> known = new HashMap<>();
    private final List<List<Quantity>> groups;
    private final int digits;
    private final double eachSeconds;
    private double secondsLeft;

    /** The values that have been asked for, while a batch is being gathered. */
    private Optional<Set<Subject>> gathered = Optional.empty();

    /** A value is left unknown if it is estimated at more than these seconds, alone or with all before it. */
    public ExactValues(int digits, double eachSeconds, double allSeconds) {
        this(List.of(), digits, eachSeconds, allSeconds);
    }

    private ExactValues(List<List<Quantity>> groups, int digits, double eachSeconds, double allSeconds) {
        this.groups = groups;
        this.digits = digits;
        this.eachSeconds = eachSeconds;
        secondsLeft = allSeconds;
    }

    /** Makes a store with a dozen digits of each quantity, which are enough to recognise a number by. */
    public static ExactValues rough(double eachSeconds, double allSeconds) {
        return new ExactValues(GROUPS, ROUGH_DIGITS, eachSeconds, allSeconds);
    }

    public int digits() {
        return digits;
    }

    /** What a column would hold at this point, unless it has no meaning there or costs too much. */
    public Optional<BigDecimal> of(RowPoint setup, Meaning.Result column) {
        try {
            Question question = new Question(column.observable(), setup.place());
            BigDecimal factor = setup.factor(column).round(digits + 2);
            return of(setup.point(), question).map(value -> value.multiply(factor, new MathContext(digits + 2)));
        } catch (Refusal noSuchUnit) {
            return Optional.empty();
        }
    }

    public Optional<BigDecimal> of(Point point, Question question) {
        Subject subject = new Subject(point, question);
        if (!known.containsKey(subject) && gathered.isPresent()) {
            gathered.get().add(subject);
            return Optional.empty();
        }
        if (!known.containsKey(subject)
                && groups.stream()
                        .filter(group -> group.contains(question.observable()))
                        .noneMatch(group -> compute(point, group, Place.NONE))) {
            compute(point, List.of(question.observable()), question.place());
        }
        return known.computeIfAbsent(subject, absent -> Optional.empty());
    }

    private boolean compute(Point point, List<Quantity> quantities, Place place) {
        try {
            Budget budget = new Budget(Math.min(eachSeconds, secondsLeft));
            Plan<List<Decimal>> plan = new Evaluator(budget)
                    .plan(point, Wanted.of(quantities, digits).at(List.of(place)));
            budget.require(plan.cost());
            secondsLeft -= plan.cost().seconds();
            List<Decimal> values = plan.run();
            for (int i = 0; i < values.size(); i++) {
                known.put(new Subject(point, new Question(quantities.get(i), place)), usable(values.get(i)));
            }
            return true;
        } catch (Refusal inapplicable) {
            return false;
        }
    }

    private static Optional<BigDecimal> usable(Decimal value) {
        return Optional.of(value).filter(Decimal::fitsBigDecimal).map(Decimal::toBigDecimal);
    }

    /**
     * Runs some work twice. The first pass gets no values and only shows which are needed, so that they can be computed
     * together.
     */
    public <T> T inBatch(Supplier<T> work) {
        if (known.size() > MOST_KNOWN) {
            known.clear();
        }
        Set<Subject> needed = new LinkedHashSet<>();
        gathered = Optional.of(needed);
        T first = work.get();
        gathered = Optional.empty();
        if (needed.isEmpty()) {
            return first;
        }
        List<Subject> subjects = List.copyOf(needed);
        try {
            List<Ask> asks = subjects.stream()
                    .map(one -> Ask.of(
                            one.point(),
                            one.question().observable(),
                            one.question().place(),
                            digits))
                    .toList();
            Budget budget = new Budget(secondsLeft);
            Plan<List<Decimal>> plan = new Evaluator(budget)
                    .plan(asks, index -> "", new Progress(), (index, value) -> Decimal.parse(value));
            List<Decimal> values = plan.runWithin(budget);
            secondsLeft -= plan.cost().seconds();
            IntStream.range(0, asks.size()).forEach(i -> known.put(subjects.get(i), usable(values.get(i))));
        } catch (Refusal someAreUnknown) {
            // The others are computed one by one when they are asked for.
        }
        return work.get();
    }
}
