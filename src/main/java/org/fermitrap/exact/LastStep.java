package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.RecurrenceRun;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** Plans the certified terms ξ^(k−1)·c_k·ℤ_(N−k)/N of the last step of the recurrence, and their partial sums. */
public final class LastStep {
    /** Term k, and the sum of the terms up to it; the last sum is ℤ_N. */
    public record Term(int k, Decimal term, Decimal partialSum) {}

    private LastStep() {}

    public static Plan<List<Term>> plan(Point point, int digits, Budget budget) {
        Quantity.SIGN.require(point);
        IdealGas gas = IdealGas.of(point.model());
        if (gas.xi().signum() == 0) {
            throw new Refusal("at xi = 0 the recurrence has a single term; drop --terms or use another xi");
        }
        Problem problem = new Problem(point, new Recurrence(gas, point.spacing()));
        int accuracy = Certifier.accuracyFor(digits);
        int count = (int) gas.particles();
        return new Plan<>(Route.RECURRENCE.label(), problem.cost(accuracy), () -> {
            List<Decimal> values = new Certifier(point, digits, budget).certify(problem, 2 * count, accuracy);
            return IntStream.range(0, count)
                    .mapToObj(i -> new Term(i + 1, values.get(2 * i), values.get(2 * i + 1)))
                    .toList();
        });
    }

    private record Problem(Point point, Recurrence recurrence) implements Certifier.Problem {
        @Override
        public IntFunction<Ball> enclose(int accuracy) {
            int bits = recurrence.workingBits(accuracy);
            int shown = accuracy + Long.SIZE;
            Model model = point.model();
            ThermalScales scales = ThermalScales.of(point, bits + Integer.SIZE);
            RecurrenceRun run = recurrence.run(scales.b(), accuracy, 0);
            Ball zeroPoint = model.spectrum()
                    .lowestWeight(scales.b(), shown + Integer.SIZE)
                    .pow(model.particles(), shown);
            List<Ball> balls = new ArrayList<>();
            Ball sum = Ball.ZERO;
            for (int k = 1; k <= model.particles(); k++) {
                Ball term = run.term(k);
                sum = sum.plus(term, bits);
                balls.add(term.times(zeroPoint, shown));
                balls.add(sum.times(zeroPoint, shown));
            }
            return balls::get;
        }

        @Override
        public Cost cost(int accuracy) {
            return ThermalScales.cost(point, recurrence.workingBits(accuracy)).then(recurrence.cost(accuracy, 1));
        }

        @Override
        public Optional<TieDepth.Form> form(int index) {
            Model model = point.model();
            return Optional.of(new TieDepth.Form(
                    model.particles(),
                    0,
                    model.spectrum().levelCount() == 1 && model.zeroPoint().signum() == 0));
        }

        @Override
        public String name(int index) {
            return (index % 2 == 0 ? "term " : "partial sum ") + (index / 2 + 1);
        }
    }
}
