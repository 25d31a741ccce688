package org.fermitrap.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Facts;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.recurrence.Cancellation;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** Plans the certified mean sign Z(ξ)/Z(|ξ|), in which the centre-of-mass factor cancels. */
public final class MeanSign {
    private static final List<String> NAMES = List.of("sign", "digits_at_risk", "sample_factor");

    /** The sign, −log₁₀ |sign| and 1/sign². */
    public record Values(Decimal sign, Decimal digitsAtRisk, Decimal sampleFactor) {}

    private MeanSign() {}

    private static IdealGas largestGas(Model model) {
        return new IdealGas(model.populations().largest(), model.spectrum(), model.xi(), model.spinStates());
    }

    /** Roughly the bits that the recurrence cancels at this point, at no cost. */
    public static double roughLostBits(Point point) {
        IdealGas gas = largestGas(point.model());
        return gas.xi().signum() >= 0
                ? 0
                : Cancellation.of(gas, point.spacing()).bits();
    }

    /** Roughly the terms of an average step of the recurrence that matter at this precision. */
    public static double roughTerms(Point point, double bits) {
        IdealGas gas = largestGas(point.model());
        return gas.xi().signum() == 0
                ? 1
                : Cancellation.of(gas, point.spacing()).terms(gas, bits);
    }

    public static Plan<Values> plan(Point point, int digits, Set<Route> routes, Budget budget) {
        Quantity.SIGN.require(point);
        Model model = point.model();
        if (model.xi().signum() >= 0 || model.populations().largest() == 1) {
            Decimal one = Decimal.of(BigDecimal.ONE, digits);
            return new Plan<>(Route.RECURRENCE.label(), Cost.NONE, () -> new Values(one, Decimal.ZERO, one));
        }
        // A hot gas has a sign near 1, whose logarithm is of order 1/h_1.
        int accuracy = Certifier.accuracyFor(digits)
                + (int) (Math.log(model.spectrum().roughSum(point.spacing())) / Math.log(2));
        PreparedRoute signed = RouteChoice.<PreparedRoute>cheapest(
                RouteChoice.of(point, routes), summation -> summation.cost(accuracy, 0));
        PreparedRoute positive = RouteChoice.of(
                        point.withModel(model.withXi(model.xi().abs())), Set.of(Route.RECURRENCE))
                .get(0);
        Ratio ratio = new Ratio(point, signed, positive);
        return new Problem(
                        point,
                        NAMES.size(),
                        accuracy,
                        ratio::enclose,
                        ratio::cost,
                        index -> Facts.of(NAMES.get(index), Ties.ofTerms(model, model.particles(), true)))
                .plan(signed.route().label(), digits, budget)
                .map(values -> new Values(values.get(0), values.get(1), values.get(2)));
    }

    private record Ratio(Point point, PreparedRoute signed, PreparedRoute positive) {
        private int bits(int accuracy) {
            return Math.max(signed.workingBits(accuracy), positive.workingBits(accuracy)) + Integer.SIZE;
        }

        IntFunction<Ball> enclose(int accuracy) {
            int bits = accuracy + Integer.SIZE;
            BoltzmannFactor b = ThermalScales.of(point, bits(accuracy)).b();
            QuantaDistribution top = signed.excitation(b, accuracy, 0);
            Ball bottom = positive.excitation(b.round(positive.workingBits(accuracy)), accuracy, 0)
                    .weight();
            Ball sign = top.weight().times(b.pow(top.base(), bits), bits).over(bottom, bits);
            Ball digitsAtRisk = Logarithm.log(sign.abs(), bits)
                    .over(Logarithm.log(Ball.of(10), bits), bits)
                    .negate();
            return List.of(sign, digitsAtRisk, sign.pow(-2, bits))::get;
        }

        Cost cost(int accuracy) {
            return ThermalScales.cost(point, bits(accuracy))
                    .then(signed.cost(accuracy, 0))
                    .then(positive.cost(accuracy, 0))
                    .then(new Cost(3 * BallCosts.function(accuracy), 0));
        }
    }
}
