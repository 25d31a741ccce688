package org.fermitrap.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Facts;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.RecurrenceRun;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/**
 * Plans the certified terms ξ^(k−1)·c_k·ℤ_(N−k)/N of the last step of the recurrence, which belong to exchange cycles
 * of length k.
 */
public final class Cycles {
    private Cycles() {}

    /** Term k, and the sum of the terms up to it; the last sum is ℤ_N. */
    public record Term(int k, Decimal term, Decimal partialSum) {}

    /** The chance that a given particle is in a cycle of each length, which is a term over ℤ_N. */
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
        Recurrence recurrence = new Recurrence(gas, point.spacing());
        IntFunction<IntFunction<Ball>> enclose = accuracy -> {
            RecurrenceRun run = recurrence.run(
                    ThermalScales.of(point, recurrence.workingBits(accuracy)).b(), accuracy, 0);
            Ball total = run.excitation((int) gas.particles(), 0).weight();
            return index -> lengths.get(index) > gas.particles()
                    ? Ball.ZERO
                    : run.term(lengths.get(index).intValue()).over(total, accuracy + Long.SIZE);
        };
        return new Problem(
                        point,
                        lengths.size(),
                        Certifier.accuracyFor(digits),
                        enclose,
                        cost(point, recurrence, lengths.size()),
                        Ties.of(point, wanted))
                .plan(Route.RECURRENCE.label(), digits, budget);
    }

    private static IntFunction<Cost> cost(Point point, Recurrence recurrence, int terms) {
        return accuracy -> ThermalScales.cost(point, recurrence.workingBits(accuracy))
                .then(recurrence.cost(accuracy, 0))
                .then(new Cost(4.0 * terms * BallCosts.multiplication(recurrence.workingBits(accuracy)), 0));
    }

    /** All terms, with their partial sums. */
    public static Plan<List<Term>> terms(Point point, int digits, Budget budget) {
        Quantity.SIGN.require(point);
        IdealGas gas = IdealGas.of(point.model());
        if (gas.xi().signum() == 0) {
            throw new Refusal("at xi = 0 the recurrence has a single term; drop --terms or use another xi");
        }
        Recurrence recurrence = new Recurrence(gas, point.spacing());
        int count = (int) gas.particles();
        return new Problem(
                        point,
                        2 * count,
                        Certifier.accuracyFor(digits),
                        accuracy -> termsAndSums(point, recurrence, accuracy)::get,
                        cost(point, recurrence, count),
                        index -> Facts.of(
                                (index % 2 == 0 ? "term " : "partial sum ") + (index / 2 + 1),
                                Ties.ofTerms(point.model(), count, false)))
                .plan(Route.RECURRENCE.label(), digits, budget)
                .map(values -> IntStream.range(0, count)
                        .mapToObj(i -> new Term(i + 1, values.get(2 * i), values.get(2 * i + 1)))
                        .toList());
    }

    private static List<Ball> termsAndSums(Point point, Recurrence recurrence, int accuracy) {
        int bits = recurrence.workingBits(accuracy);
        int shown = accuracy + Long.SIZE;
        Model model = point.model();
        ThermalScales scales = ThermalScales.of(point, bits + Integer.SIZE);
        RecurrenceRun run = recurrence.run(scales.b(), accuracy, 0);
        Ball zeroPoint =
                model.spectrum().lowestWeight(scales.b(), shown + Integer.SIZE).pow(model.particles(), shown);
        List<Ball> balls = new ArrayList<>();
        Ball sum = Ball.ZERO;
        for (int k = 1; k <= model.particles(); k++) {
            Ball term = run.term(k);
            sum = sum.plus(term, bits);
            balls.add(term.times(zeroPoint, shown));
            balls.add(sum.times(zeroPoint, shown));
        }
        return balls;
    }
}
