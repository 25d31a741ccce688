package org.fermitrap.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.RecurrenceRun;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Point;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** Plans the certified chance that a given particle is in an exchange cycle of each length: a term of ℤ_N over ℤ_N. */
public final class Cycles {
    private Cycles() {}

    /** The chances of these lengths, in their order. */
    public static Plan<List<Decimal>> plan(Point point, Wanted wanted, Budget budget) {
        List<Long> lengths = wanted.wholes(Setting.LENGTH);
        int digits = wanted.digits();
        IdealGas gas = point.model().species().get(0).gas();
        if (gas.xi().signum() == 0) {
            return new Plan<>(
                    Route.RECURRENCE.label(),
                    Cost.NONE,
                    () -> lengths.stream()
                            .map(length -> Decimal.of(BigDecimal.valueOf(length == 1 ? 1 : 0), digits))
                            .toList());
        }
        Problem problem = new Problem(point, gas, lengths, new Recurrence(gas, point.spacing()));
        int accuracy = Certifier.accuracyFor(digits);
        return new Plan<>(
                Route.RECURRENCE.label(),
                problem.cost(accuracy),
                () -> new Certifier(point, digits, budget).certify(problem, lengths.size(), accuracy));
    }

    private record Problem(Point point, IdealGas gas, List<Long> lengths, Recurrence recurrence)
            implements Certifier.Problem {
        @Override
        public IntFunction<Ball> enclose(int accuracy) {
            RecurrenceRun run = recurrence.run(
                    ThermalScales.of(point, recurrence.workingBits(accuracy)).b(), accuracy, 0);
            Ball total = run.excitation((int) gas.particles(), 0).weight();
            return index -> lengths.get(index) > gas.particles()
                    ? Ball.ZERO
                    : run.term(lengths.get(index).intValue()).over(total, accuracy + Long.SIZE);
        }

        @Override
        public Cost cost(int accuracy) {
            int bits = recurrence.workingBits(accuracy);
            return ThermalScales.cost(point, bits)
                    .then(recurrence.cost(accuracy, 0))
                    .then(new Cost(40.0 * lengths.size() * BallCosts.multiplication(bits), 0));
        }

        @Override
        public Optional<TieDepth.Form> form(int index) {
            return Optional.of(
                    new TieDepth.Form(gas.particles(), 0, gas.spectrum().levelCount() == 1));
        }

        @Override
        public String name(int index) {
            return "the chance of a cycle of " + lengths.get(index);
        }
    }
}
