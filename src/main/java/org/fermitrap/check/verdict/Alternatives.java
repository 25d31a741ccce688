package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Refusal;

/** What a failed value would have been under another assumption, in the unit of its column. */
final class Alternatives {
    private final Claim claim;
    private final Optional<Rational> step;
    private final Tolerance rule;
    private final Budget budget;
    private final MathContext context;
    /** Several hints ask for the same value, above all the claim's own. */
    private final Map<Asked, Optional<BigDecimal>> answers = new HashMap<>();

    private record Asked(Point point, Question question) {}

    /**
     * No single computation may exceed the budget.
     *
     * @param step the distance between the positions of the claim's column, if it has several
     */
    Alternatives(Claim claim, Optional<Rational> step, Tolerance rule, Budget budget) {
        this.step = step;
        this.claim = claim;
        this.rule = rule;
        this.budget = budget;
        context = new MathContext(claim.shownDigits() + 8);
    }

    Claim claim() {
        return claim;
    }

    Optional<Rational> step() {
        return step;
    }

    MathContext context() {
        return context;
    }

    /** An observable in the model's units, unless it has no meaning there or costs too much. */
    Optional<BigDecimal> exact(Supplier<Point> point, Quantity observable) {
        return exact(point, new Question(observable, claim.setup().place()));
    }

    /** The claim's observable at another place. */
    Optional<BigDecimal> at(Place place) {
        return exact(claim::point, new Question(claim.column().observable(), place));
    }

    private Optional<BigDecimal> exact(Supplier<Point> point, Question question) {
        try {
            return answers.computeIfAbsent(new Asked(point.get(), question), this::compute);
        } catch (Refusal inapplicable) {
            return Optional.empty();
        }
    }

    private Optional<BigDecimal> compute(Asked asked) {
        Question question = asked.question();
        Decimal value = new Evaluator(budget)
                .value(asked.point(), question.observable(), question.place(), context.getPrecision());
        return Optional.ofNullable(value).filter(Decimal::fitsBigDecimal).map(Decimal::toBigDecimal);
    }

    /** An observable at the claim's own point. */
    Optional<BigDecimal> here(Quantity observable) {
        return exact(claim::point, observable);
    }

    /** The claim's observable at another point. */
    Optional<BigDecimal> at(Supplier<Point> point) {
        return exact(point, claim.column().observable());
    }

    /** The claim's observable in a changed model. */
    Optional<BigDecimal> in(UnaryOperator<Model> change) {
        return at(() -> claim.point().withModel(change.apply(claim.point().model())));
    }

    private BigDecimal inColumnUnit(BigDecimal value) {
        return value.multiply(claim.factor().round(context.getPrecision()), context);
    }

    /** Whether the claim agrees with this value within its tolerance. */
    boolean explains(Optional<BigDecimal> value) {
        return value.isPresent() && rule.accepts(claim, inColumnUnit(value.get()));
    }

    /** The value less the claim, in units of the claim's resolution: its error bar, or else its last digit. */
    double distance(BigDecimal value) {
        BigDecimal miss = miss(value);
        return miss.signum() * Math.min(1e100, Math.pow(10, Agreement.log10(miss) - Agreement.log10(resolution())));
    }

    BigDecimal resolution() {
        PrintedNumber printed = claim.printed();
        BigDecimal value = printed.value().orElseThrow();
        return printed.error().isPresent()
                ? Tolerance.bar(printed, value)
                : rule.allowance(claim, value).max(value.ulp());
    }

    /** The value less the claim. */
    private BigDecimal miss(BigDecimal value) {
        return inColumnUnit(value).subtract(claim.printed().value().orElseThrow(), context);
    }
}
