package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rounding;
import org.fermitrap.model.Bath;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Refusal;

/**
 * The one loop that raises precision until each value's rounding is decided.
 *
 * <p>No precision decides a value that is exactly a tie or zero. That can only happen where b is algebraic, and there a
 * value is taken for a tie once it matches one to {@link #tieBits} bits. Anywhere else such a value is refused.
 */
final class Certifier {
    private static final int SPARE_BITS = 16;
    private static final int MOST_BITS = 1 << 25;

    /** What a value can be exactly, where b is algebraic. */
    enum Exactly {
        NOTHING,
        TIE,
        TIE_OR_ZERO
    }

    /** Values that can be enclosed ever more tightly. */
    interface Problem {
        /** Balls for value 0, 1, and so on. Only those still undecided are asked for. */
        IntFunction<Ball> enclose(int accuracy);

        Cost cost(int accuracy);

        String name(int index);

        default Exactly exactly(int index) {
            return Exactly.TIE;
        }
    }

    private final Point point;
    private final int digits;
    private final Budget budget;

    Certifier(Point point, int digits, Budget budget) {
        this.point = point;
        this.digits = digits;
        this.budget = budget;
    }

    /** The accuracy that decides all but about one rounding in 2^16. */
    static int accuracyFor(int digits) {
        return Rounding.bitsFor(digits) + SPARE_BITS;
    }

    List<Decimal> certify(Problem problem, int count, int firstAccuracy) {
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
            if (accuracy + raise > MOST_BITS) {
                throw new Refusal("the result at " + point.describe() + " is still undecided at " + accuracy
                        + " bits; ask for other --digits");
            }
            accuracy += (int) raise;
            budget.require(problem.cost(accuracy), "ask for other --digits at " + point.describe());
        }
    }

    private record Attempt(int index, Optional<Decimal> value, long reached) {}

    private List<Attempt> attempt(Problem problem, List<Integer> open, int accuracy) {
        IntFunction<Ball> balls = problem.enclose(accuracy);
        IntFunction<Attempt> one = i -> {
            Ball ball = balls.apply(open.get(i));
            return new Attempt(open.get(i), decide(problem, open.get(i), ball), ball.accuracy());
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

    private Optional<Decimal> decide(Problem problem, int index, Ball ball) {
        Optional<Decimal> decided = Rounding.decide(ball, digits);
        if (decided.isPresent()) {
            return decided;
        }
        Exactly exactly = isAlgebraic() ? problem.exactly(index) : Exactly.NOTHING;
        if (exactly == Exactly.TIE_OR_ZERO
                && ball.certainSign() == 0
                && ball.upper().ceilingExponent() < -tieBits()) {
            return Optional.of(Decimal.ZERO);
        }
        if (ball.accuracy() <= tieBits()) {
            return Optional.empty();
        }
        if (exactly == Exactly.NOTHING) {
            throw new Refusal(problem.name(index) + " at " + point.describe()
                    + " is too close to a rounding tie to decide; ask for one more digit");
        }
        return Rounding.asTie(ball, digits);
    }

    /** Otherwise b = e^(−βw) is transcendental, by Lindemann's theorem, and so is every result that depends on it. */
    private boolean isAlgebraic() {
        return point.bath().isZero() || point.model().hasBeads() || point.bath().scale() == Bath.Scale.BOLTZMANN_FACTOR;
    }

    /** Past anything that brings a value near a tie by design: the digits typed, and the first four powers of b. */
    private long tieBits() {
        Model model = point.model();
        long typed = (long) point.bath().value().height()
                + model.omega().height()
                + model.coupling().height()
                + model.xi().height();
        double x = point.bath().isZero() ? 0 : point.spacing();
        if (model.particles() == 1 && model.hasCentreOfMassFactor() && x > 0) {
            x = point.spacing(point.betaW() / Math.sqrt(model.stiffness().toDouble()));
        }
        return 1024 + 2L * accuracyFor(digits) + 4 * typed + (long) (4 * x / Math.log(2));
    }
}
