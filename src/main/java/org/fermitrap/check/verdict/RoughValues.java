package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** A dozen digits of each exact quantity, to recognise numbers by. Not for several threads. */
public final class RoughValues {
    private static final int DIGITS = 14;
    /** One computation gives all of a group. */
    private static final List<List<Quantity>> GROUPS = List.of(
            List.of(Quantity.U, Quantity.F, Quantity.S, Quantity.C, Quantity.LN_Z, Quantity.K, Quantity.Z),
            List.of(Quantity.MU, Quantity.F0, Quantity.UGC));

    private final Map<List<Object>, Optional<BigDecimal>> known = new HashMap<>();
    private final double eachSeconds;
    private double secondsLeft;

    /** A value is left unknown if it is estimated at more than these seconds, alone or with all before it. */
    public RoughValues(double eachSeconds, double allSeconds) {
        this.eachSeconds = eachSeconds;
        secondsLeft = allSeconds;
    }

    /** The estimated seconds of the exact value of a claim. */
    public static double seconds(Claim claim, Budget budget) {
        return new PointPlanner(budget)
                .plan(claim.point(), List.of(claim.question()), claim.shownDigits())
                .cost()
                .seconds();
    }

    /** What a column would hold at this point, unless it has no meaning there or costs too much. */
    public Optional<BigDecimal> of(RowPoint setup, Meaning.Result column) {
        try {
            Question question = new Question(column.observable(), setup.place());
            BigDecimal factor = setup.factor(column).round(DIGITS + 2);
            return of(setup.point(), question).map(value -> value.multiply(factor, MathContext.DECIMAL64));
        } catch (Refusal noSuchUnit) {
            return Optional.empty();
        }
    }

    public Optional<BigDecimal> of(Point point, Question question) {
        List<Object> key = List.of(point, question);
        if (!known.containsKey(key)
                && GROUPS.stream()
                        .filter(group -> group.contains(question.observable()))
                        .noneMatch(group ->
                                compute(point, group.stream().map(Question::of).toList()))) {
            compute(point, List.of(question));
        }
        return known.computeIfAbsent(key, absent -> Optional.empty());
    }

    private boolean compute(Point point, List<Question> questions) {
        try {
            Budget budget = new Budget(Math.min(eachSeconds, secondsLeft));
            Plan<Map<Question, Decimal>> plan = new PointPlanner(budget).plan(point, questions, DIGITS);
            budget.require(plan.cost());
            secondsLeft -= plan.cost().seconds();
            plan.run()
                    .forEach((question, value) -> known.put(
                            List.of(point, question),
                            Optional.of(value).filter(Decimal::fitsBigDecimal).map(Decimal::toBigDecimal)));
            return true;
        } catch (Refusal inapplicable) {
            return false;
        }
    }
}
