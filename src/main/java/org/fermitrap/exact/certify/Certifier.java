package org.fermitrap.exact.certify;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rounding;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Budget;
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

    private static final int LONGEST_BLIND_STEP = 2048;

    /** So few values are not worth a second thread. */
    private static final int FEW_VALUES = 20;

    private final Problem problem;
    private final Point point;
    private final int digits;
    private final Budget budget;

    Certifier(Problem problem, int digits, Budget budget) {
        this.problem = problem;
        this.point = problem.point();
        this.digits = digits;
        this.budget = budget;
    }

    /** The accuracy that decides all but about one rounding in 2^16. */
    public static int accuracyFor(int digits) {
        return Rounding.bitsFor(digits) + SPARE_BITS;
    }

    List<Decimal> certify() {
        Decimal[] decided = new Decimal[problem.count()];
        for (int accuracy = problem.firstAccuracy(); ; ) {
            long raise = attempt(decided, accuracy);
            if (raise == 0) {
                return List.of(decided);
            }
            // Where cancellation takes most of the bits, a small step would repeat the whole work many times.
            while (raise >= accuracy
                    && raise < LONGEST_BLIND_STEP
                    && problem.cost((int) (accuracy + raise)).seconds()
                            < 1.5 * problem.cost(accuracy).seconds()) {
                raise *= 2;
            }
            accuracy = Math.toIntExact(accuracy + raise);
            budget.require(problem.cost(accuracy), "ask for other digits at " + point.describe());
        }
    }

    /** Fills in what this accuracy decides, and gives the bits that the rest need besides. */
    private long attempt(Decimal[] decided, int accuracy) {
        IntFunction<Ball> balls = problem.enclose().apply(accuracy);
        IntFunction<Long> missingBits = index -> {
            if (decided[index] != null) {
                return 0L;
            }
            Ball ball = balls.apply(index);
            Optional<Decimal> value = decide(index, ball, accuracy);
            if (value.isPresent()) {
                decided[index] = value.get();
                return 0L;
            }
            // A ball that is merely too wide shows what is missing; a near tie or a near zero does not.
            long missing = accuracyFor(digits) - ball.accuracy();
            return ball.accuracy() > 0 && missing > 0 ? missing + 32 : accuracy;
        };
        if (decided.length > FEW_VALUES) {
            return Collections.max(Parallel.map(decided.length, missingBits));
        }
        long most = 0;
        for (int index = 0; index < decided.length; index++) {
            most = Math.max(most, missingBits.apply(index));
        }
        return most;
    }

    private Optional<Decimal> decide(int index, Ball ball, int accuracy) {
        Optional<Decimal> rounded = Rounding.decide(ball, digits);
        if (rounded.isPresent()) {
            return rounded;
        }
        Facts facts = problem.facts().apply(index);
        Optional<Decimal> decided = facts.fraction()
                .map(exact -> Decimal.of(exact.round(digits), digits))
                .or(() -> facts.bound().flatMap(bound -> bound.decide(ball, digits)));
        if (decided.isPresent()) {
            return decided;
        }
        TieDepth depth = new TieDepth(point, accuracyFor(digits));
        OptionalLong proof = facts.form().map(depth::proof).orElse(OptionalLong.empty());
        if (proof.isPresent() && ball.certainSign() == 0 && ball.upper().ceilingExponent() < -proof.getAsLong()) {
            return Optional.of(Decimal.ZERO);
        }
        if (proof.isPresent() && ball.accuracy() > proof.getAsLong()) {
            return Rounding.asTie(ball, digits);
        }
        String subject = facts.name() + " at " + point.describe();
        if (proof.isEmpty() && ball.accuracy() > depth.search()) {
            throw new Refusal(subject + " is too close to a rounding tie to decide; ask for one more digit");
        }
        // The allowance per particle is for a route that has underrated its cancellation.
        long hopeless = 4 * Math.max(Math.max(depth.search(), problem.firstAccuracy()), proof.orElse(0))
                + 8 * Math.min(point.model().particles(), Limits.OTHER_PARTICLES);
        if (accuracy > hopeless) {
            throw new Refusal(
                    subject + " cannot be told from zero, or Z vanishes there; move the temperature or xi a little");
        }
        return Optional.empty();
    }
}
