package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Ask;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** A dozen digits of each exact quantity, to recognise numbers by. Not for several threads. */
public final class ExactValues {
    private static final int DIGITS = 14;
    /** One computation gives all of a group. */
    private static final List<List<Quantity>> GROUPS = List.of(
            List.of(Quantity.U, Quantity.F, Quantity.S, Quantity.C, Quantity.LN_Z, Quantity.K, Quantity.Z),
            List.of(Quantity.MU, Quantity.F0, Quantity.UGC));

    private final Map<List<Object>, Optional<BigDecimal>> known = new HashMap<>();
    private final double eachSeconds;
    private double secondsLeft;

    /** A value is left unknown if it is estimated at more than these seconds, alone or with all before it. */
    public ExactValues(double eachSeconds, double allSeconds) {
        this.eachSeconds = eachSeconds;
        secondsLeft = allSeconds;
    }

    /** The estimated seconds of the exact value of a claim. */
    public static double seconds(Claim claim, Budget budget) {
        Ask ask = Judge.ask(claim, claim.shownDigits());
        return new Evaluator(budget).plan(ask.point(), ask.wanted()).cost().seconds();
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
                        .noneMatch(group -> compute(point, group, Place.NONE))) {
            compute(point, List.of(question.observable()), question.place());
        }
        return known.computeIfAbsent(key, absent -> Optional.empty());
    }

    private boolean compute(Point point, List<Quantity> quantities, Place place) {
        try {
            Budget budget = new Budget(Math.min(eachSeconds, secondsLeft));
            Plan<List<Decimal>> plan = new Evaluator(budget)
                    .plan(point, Wanted.of(quantities, DIGITS).at(List.of(place)));
            budget.require(plan.cost());
            secondsLeft -= plan.cost().seconds();
            List<Decimal> values = plan.run();
            for (int i = 0; i < values.size(); i++) {
                known.put(
                        List.of(point, new Question(quantities.get(i), place)),
                        Optional.of(values.get(i))
                                .filter(Decimal::fitsBigDecimal)
                                .map(Decimal::toBigDecimal));
            }
            return true;
        } catch (Refusal inapplicable) {
            return false;
        }
    }
}
