package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.exact.projection.Projection;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Point;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** Plans the certified variance of the occupation of one state of each level. */
public final class Fluctuations {
    private Fluctuations() {}

    /** The variances of these levels, in their order, by the cheapest of the allowed routes. */
    public static Plan<List<Decimal>> plan(Point point, Wanted wanted, Budget budget) {
        List<Long> levels = wanted.wholes(Setting.LEVEL);
        int digits = wanted.digits();
        Set<Route> routes = wanted.routes();
        Occupations.requireLevels(point.model(), levels);
        IdealGas gas = point.model().species().get(0).gas();
        if (point.bath().isZero() || gas.isFrozen()) {
            return new Plan<>(
                    ZeroTemperature.METHOD,
                    new Cost(6e-6 * levels.size(), 0),
                    () -> levels.stream()
                            .map(level -> Decimal.of(gas.groundVariance(level).round(digits), digits))
                            .toList());
        }
        List<Problem> ways = new ArrayList<>();
        if (routes.contains(Route.PROJECTION) && point.model().isFermi()) {
            ways.add(new Problem(
                    point, gas, levels, new Projection(gas, gas.shells().orElseThrow(), point.spacing())));
        }
        if (routes.contains(Route.RECURRENCE)) {
            ways.add(new Problem(point, gas, levels, RouteChoice.recurrence(gas, point.spacing())));
        }
        Problem best = RouteChoice.cheapest(ways, way -> way.cost(way.firstAccuracy(digits)));
        int accuracy = best.firstAccuracy(digits);
        return new Plan<>(
                best.summation.route().label(),
                best.cost(accuracy),
                () -> new Certifier(point, digits, budget).certify(best, levels.size(), accuracy));
    }

    private record Problem(Point point, IdealGas gas, List<Long> levels, PreparedRoute.WithVariances summation)
            implements Certifier.Problem {
        /** The variance of a nearly full state is tiny, and the recurrence gets it as a difference of terms near 1. */
        int firstAccuracy(int digits) {
            int accuracy = Occupations.accuracy(point, digits, summation);
            long top = gas.filling().level();
            long deepest = Collections.min(levels);
            if (summation.route() == Route.PROJECTION || deepest > top) {
                return accuracy;
            }
            double depth = gas.spectrum().roughQuanta(top) - gas.spectrum().roughQuanta(deepest);
            return accuracy + (int) Math.min(1e8, point.spacing() * Math.max(depth, gas.roughGap()) / Math.log(2));
        }

        @Override
        public IntFunction<Ball> enclose(int accuracy) {
            LongFunction<Ball> variances = summation.variances(
                    ThermalScales.of(point, summation.workingBits(accuracy)).b(), accuracy);
            return index -> variances.apply(levels.get(index));
        }

        @Override
        public Cost cost(int accuracy) {
            return ThermalScales.cost(point, summation.workingBits(accuracy))
                    .then(summation.occupationCost(accuracy, 2 * levels.size()))
                    .then(new Cost(40.0 * levels.size() * BallCosts.multiplication(accuracy), 0));
        }

        /** The middle of a symmetric band of fermions that is half full holds half a particle. */
        @Override
        public Optional<Rational> fraction(int index) {
            return gas.mirror()
                    .filter(middle -> point.model().isFermi()
                            && middle.equals(gas.spectrum().quanta(levels.get(index))))
                    .map(middle -> Rational.of(1, 4));
        }

        /** A variance contains the square of an occupation, so its denominator is twice as long as that of one. */
        @Override
        public Optional<TieDepth.Form> form(int index) {
            return Optional.of(
                    new TieDepth.Form(gas.xi().signum() == 0 ? 2 : 2 * gas.particles(), levels.get(index), false));
        }

        @Override
        public String name(int index) {
            return "the variance of level " + levels.get(index);
        }
    }
}
