package org.fermitrap.exact.certify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Refusal;

/**
 * The one loop that raises precision until each value's rounding is decided.
 *
 * <p>No precision decides a value that is exactly a tie or zero. {@link TieDepth} says when to call it one, and when to
 * give up and refuse.
 */
public final class Certifier {
    private static final int SPARE_BITS = 16;

    /** Values that can be enclosed ever more tightly. */
    public interface Problem {
        /** Balls for value 0, 1, and so on. Only those still undecided are asked for. */
        IntFunction<Ball> enclose(int accuracy);

        Cost cost(int accuracy);

        String name(int index);

        /** Empty for a value that has no closed form in b. */
        Optional<TieDepth.Form> form(int index);

        /** The value itself, where reasoning shows it to be a fraction. */
        default Optional<Rational> fraction(int index) {
            return Optional.empty();
        }

        /** A fraction that the value is known to lie beyond, however closely it approaches. */
        default Optional<StrictBound> bound(int index) {
            return Optional.empty();
        }
    }

    private final Point point;
    private final int digits;
    private final Budget budget;

    public Certifier(Point point, int digits, Budget budget) {
        this.point = point;
        this.digits = digits;
        this.budget = budget;
    }

    /** The accuracy that decides all but about one rounding in 2^16. */
    public static int accuracyFor(int digits) {
        return Rounding.bitsFor(digits) + SPARE_BITS;
    }

    public List<Decimal> certify(Problem problem, int count, int firstAccuracy) {
        Map<Integer, Decimal> decided = new HashMap<>();
        int accuracy = firstAccuracy;
        while (true) {
            List<Integer> open = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                if (!decided.containsKey(i)) {
                    open.add(i);
                }
            }
            long raise = 0;
            for (Attempt attempt : attempt(problem, open, accuracy)) {
                if (attempt.value().isPresent()) {
                    decided.put(attempt.index(), attempt.value().get());
                } else {
                    // A ball that is merely too wide shows what is missing; a near tie or a near zero does not.
                    long missing = accuracyFor(digits) - attempt.reached();
                    raise = Math.max(raise, attempt.reached() > 0 && missing > 0 ? missing + 32 : accuracy);
                }
            }
            if (decided.size() == count) {
                return List.copyOf(new TreeMap<>(decided).values());
            }
            accuracy = Math.toIntExact(accuracy + raise);
            budget.require(problem.cost(accuracy), "ask for other digits at " + point.describe());
        }
    }

    private record Attempt(int index, Optional<Decimal> value, long reached) {}

    private List<Attempt> attempt(Problem problem, List<Integer> open, int accuracy) {
        IntFunction<Ball> balls = problem.enclose(accuracy);
        IntFunction<Attempt> one = i -> {
            Ball ball = balls.apply(open.get(i));
            return new Attempt(open.get(i), decide(problem, open.get(i), ball, accuracy), ball.accuracy());
        };
        if (open.size() > Quantity.values().length) {
            return Parallel.map(open.size(), one);
        }
        List<Attempt> attempts = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            attempts.add(one.apply(i));
        }
        return attempts;
    }

    private Optional<Decimal> decide(Problem problem, int index, Ball ball, int accuracy) {
        Optional<Decimal> rounded = Rounding.decide(ball, digits);
        if (rounded.isPresent()) {
            return rounded;
        }
        Optional<Decimal> decided = problem.fraction(index)
                .map(exact -> Decimal.of(exact.round(digits), digits))
                .or(() -> problem.bound(index).flatMap(bound -> bound.decide(ball, digits)));
        if (decided.isPresent()) {
            return decided;
        }
        TieDepth depth = new TieDepth(point, accuracyFor(digits));
        OptionalLong proof = problem.form(index).map(depth::proof).orElse(OptionalLong.empty());
        if (proof.isPresent() && ball.certainSign() == 0 && ball.upper().ceilingExponent() < -proof.getAsLong()) {
            return Optional.of(Decimal.ZERO);
        }
        if (proof.isPresent() && ball.accuracy() > proof.getAsLong()) {
            return Rounding.asTie(ball, digits);
        }
        String subject = problem.name(index) + " at " + point.describe();
        if (proof.isEmpty() && ball.accuracy() > depth.search()) {
            throw new Refusal(subject + " is too close to a rounding tie to decide; ask for one more digit");
        }
        // The allowance per particle is for a route that has underrated its cancellation.
        long hopeless = 4 * Math.max(depth.search(), proof.orElse(0))
                + 8 * Math.min(point.model().particles(), Limits.OTHER_PARTICLES);
        if (accuracy > hopeless) {
            throw new Refusal(
                    subject + " cannot be told from zero, or Z vanishes there; move the temperature or xi a little");
        }
        return Optional.empty();
    }
}
