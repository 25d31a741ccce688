package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** One value under diagnosis, and what it would have been under other assumptions. */
final class Case {
    /**
     * An error of unknown cause is taken to be equally likely in the logarithm of its size, on either side, from a
     * third to three times the one seen.
     */
    private static final double RANGE = 3;

    /** Values that are far too small crowd round zero, within this factor of each other. */
    private static final double CROWD = 100;

    final Verdict verdict;
    final Claim claim;
    final Model model;
    final Quantity quantity;
    final Circumstances circumstances;
    final Tolerance rule;
    final MathContext context;
    private final ExactValues values;

    Case(Verdict verdict, Circumstances circumstances, Tolerance rule, ExactValues values) {
        this.verdict = verdict;
        this.circumstances = circumstances;
        this.rule = rule;
        this.values = values;
        claim = verdict.claim();
        model = claim.point().model();
        quantity = claim.column().observable();
        context = new MathContext(values.digits());
    }

    /** Gives an exact value in the model's units, unless it does not exist there or costs too much. */
    Optional<BigDecimal> exact(Supplier<Point> point, Quantity other, Place place) {
        try {
            return values.of(point.get(), new Question(other, place));
        } catch (Refusal noSuchPoint) {
            return Optional.empty();
        }
    }

    Optional<BigDecimal> exact() {
        return here(quantity);
    }

    /** Gives another quantity at the point and the place of this value. */
    Optional<BigDecimal> here(Quantity other) {
        return exact(claim::point, other, claim.setup().place());
    }

    Optional<BigDecimal> at(Place place) {
        return exact(claim::point, quantity, place);
    }

    Optional<BigDecimal> at(Supplier<Point> point) {
        return exact(point, quantity, claim.setup().place());
    }

    Optional<BigDecimal> in(UnaryOperator<Model> change) {
        return at(() -> claim.point().withModel(change.apply(model)));
    }

    Optional<BigDecimal> times(Rational factor) {
        return exact().map(value -> value.multiply(factor.round(context.getPrecision()), context));
    }

    int bits() {
        return Rounding.bitsFor(context.getPrecision());
    }

    Optional<BigDecimal> beta() {
        return claim.point().bath().isZero()
                ? Optional.empty()
                : Optional.of(EnergyLine.beta(claim.point(), bits()).midpointDecimal());
    }

    /** Equipartition gives kT/2 to each axis. */
    Optional<BigDecimal> equipartition() {
        return beta().map(beta -> BigDecimal.valueOf(dimensions()).divide(beta.add(beta), context));
    }

    int dimensions() {
        return model.isBox() || model.isTrap() ? model.dimensions() : 1;
    }

    Optional<BigDecimal> exp(BigDecimal x) {
        if (x.abs().doubleValue() > 1e8) {
            return Optional.empty();
        }
        return Rounding.decide(
                        Exponential.exp(Ball.of(x, 2 * bits() + Integer.SIZE), 2 * bits()), context.getPrecision())
                .map(Decimal::toBigDecimal);
    }

    boolean isStated(Setting setting) {
        return claim.setup().stated().contains(setting);
    }

    BigDecimal value() {
        return claim.printed().value().orElseThrow();
    }

    BigDecimal inColumnUnit(BigDecimal value) {
        return value.multiply(claim.factor().round(context.getPrecision()), context);
    }

    /** Whether the user's value agrees with this one, within its tolerance. */
    boolean isGivenBy(BigDecimal value) {
        return rule.accepts(claim, inColumnUnit(value));
    }

    /** Gives this value less the user's, in units of the resolution: the error bar, or else the last digit. */
    double distance(BigDecimal value) {
        return resolved(inColumnUnit(value).subtract(value(), context));
    }

    private double resolved(BigDecimal difference) {
        BigDecimal resolution = claim.printed().error().isPresent()
                ? Tolerance.bar(claim.printed(), value())
                : rule.allowance(claim, value()).max(value().ulp());
        return difference.signum()
                * Math.min(1e100, Math.pow(10, Agreement.log10(difference) - Agreement.log10(resolution)));
    }

    /** How far the user's value lies from the exact one, in units of its resolution. */
    double size() {
        return Math.abs(resolved(verdict.deviation()));
    }

    private double crowdWidth() {
        return Math.abs(resolved(value())) * 2 * Math.log(CROWD);
    }

    /** An error of unknown cause is spread over this many units of the resolution. */
    double spread() {
        return Math.min(size() * 4 * Math.log(RANGE), crowdWidth());
    }

    /** Whether an error of unknown cause could as well have landed on this value. */
    boolean isWithinSpread(BigDecimal value) {
        BigDecimal other = inColumnUnit(value);
        double ratio = spread() < crowdWidth()
                ? Math.log(Math.abs(resolved(other.subtract(verdict.exact().toBigDecimal(), context))) / size())
                        / Math.log(RANGE)
                : (Agreement.log10(other) - Agreement.log10(value())) / Math.log10(CROWD);
        return Math.abs(ratio) < 1;
    }

    /**
     * How many times likelier the user's value is if the code aimed at this one, than if its error has an unknown
     * cause.
     */
    double odds(BigDecimal value) {
        double miss = distance(value);
        return isGivenBy(value) ? spread() * Math.exp(-miss * miss / 2) / Math.sqrt(2 * Math.PI) : 0;
    }
}
