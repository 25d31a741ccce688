package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Lag;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** ⟨r(τ)·r(0)⟩ along the path of one particle in a trap, as a sum over rings and axes. At τ = 0 it is r2. */
public final class Autocorrelation {
    private Autocorrelation() {}

    /** The values at the lags of the places. */
    public static Plan<List<Decimal>> plan(Point point, Wanted wanted, Budget budget) {
        Model model = point.model();
        List<Rational> lags =
                wanted.places().stream().map(place -> Lag.of(place, model)).toList();
        RingRoute route = RingRoute.of(point);
        IntFunction<IntFunction<Ball>> enclose = accuracy -> {
            int bits = route.workingBits(accuracy);
            ThermalScales scales = ThermalScales.of(point, bits);
            Function<Rational, Ball> byLag = of(model, scales, route.run(scales.b(), accuracy), bits);
            return index -> byLag.apply(lags.get(index));
        };
        IntFunction<Cost> cost = accuracy -> route.cost(accuracy, 10.0 * model.dimensions())
                .then(new Cost(
                        (lags.size() + 4.0) * model.dimensions() * BallCosts.function(route.workingBits(accuracy)), 0));
        return new Problem(
                        point,
                        lags.size(),
                        Certifier.accuracyFor(wanted.digits()),
                        enclose,
                        cost,
                        Ties.of(point, wanted))
                .plan(Route.RECURRENCE.label(), wanted.digits(), budget);
    }

    /** The means over the particles of 1/(1 − q) and of q/(1 − q) on one axis, which serve every lag. */
    private record AxisSums(RingSizes sizes, Ball ahead, Ball behind) {}

    /** By the lag. */
    static Function<Rational, Ball> of(Model model, ThermalScales scales, List<Mixture.Part<Rings>> species, int bits) {
        List<AxisSums> axes = new ArrayList<>();
        for (int axis = 0; axis < model.dimensions(); axis++) {
            RingSizes sizes = RingSizes.of(model, scales.beta(), axis, bits);
            Ball behind = Ball.ZERO;
            for (Mixture.Part<Rings> part : species) {
                Rings rings = part.route();
                Ball[] powers = sizes.powers(rings);
                Ball sum = Ball.ZERO;
                for (int k = 1; k < powers.length; k++) {
                    sum = sum.plus(
                            rings.particles(k).times(powers[k], bits).over(Ball.ONE.minus(powers[k], bits), bits),
                            bits);
                }
                behind = behind.plus(sum.times(rings.correction(), bits).times(part.count(), bits), bits);
            }
            behind = behind.over(model.particles(), bits);
            axes.add(new AxisSums(sizes, behind.plus(Ball.ONE, bits), behind));
        }
        return lag -> axes.stream()
                .map(axis -> axis.sizes.along(axis.ahead, axis.behind, lag).plus(axis.sizes.centre(lag), bits))
                .reduce(Ball.ZERO, (sum, part) -> sum.plus(part, bits));
    }
}
