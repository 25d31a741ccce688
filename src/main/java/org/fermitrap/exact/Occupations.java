package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Species;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/**
 * Plans certified canonical occupations of one state of each level, in the mean over the species, and their variances.
 */
public final class Occupations {
    private Occupations() {}

    /** The occupations of the levels or their variances, by the cheapest of the allowed routes. */
    public static Plan<List<Decimal>> plan(Point point, Wanted wanted, Budget budget) {
        Model model = point.model();
        List<Long> levels = wanted.wholes(Setting.LEVEL);
        requireLevels(model, levels);
        boolean variance = wanted.wants(Quantity.VARIANCE);
        int digits = wanted.digits();
        if (point.bath().isZero() || (variance && model.isFrozen())) {
            return new Plan<>(
                    ZeroTemperature.METHOD,
                    new Cost(6e-6 * levels.size(), 0),
                    () -> levels.stream()
                            .map(level -> mean(
                                    model,
                                    gas -> Optional.of(
                                            variance ? gas.groundVariance(level) : gas.groundOccupation(level))))
                            .map(value -> Decimal.of(value.orElseThrow().round(digits), digits))
                            .toList());
        }
        List<Plan<List<Decimal>>> plans = new ArrayList<>();
        if (variance) {
            for (PreparedRoute.WithVariances route : RouteChoice.withVariances(point, wanted.routes())) {
                plans.add(variances(point, wanted, levels, route)
                        .plan(route.route().label(), digits, budget));
            }
        } else {
            for (Mixture<PreparedRoute.WithOccupations> route : RouteChoice.of(point, wanted.routes())) {
                plans.add(means(point, wanted, levels, route).plan(route.route().label(), digits, budget));
            }
        }
        return RouteChoice.cheapest(plans, Plan::cost);
    }

    private static void requireLevels(Model model, List<Long> levels) {
        long count = model.spectrum().levelCount();
        if (Collections.max(levels) >= count) {
            throw new Refusal("there is no level " + Collections.max(levels) + "; this spectrum has the levels 0 to "
                    + (count - 1));
        }
    }

    /** A power b^ν can take 30 bits, and above a cold closed shell the projection cancels from b^(1/2) to b. */
    private static int accuracy(Point point, int digits, PreparedRoute summation) {
        boolean cancels = summation.route() == Route.PROJECTION && !summation.resolvesColdGas();
        return Certifier.accuracyFor(digits)
                + Integer.SIZE
                + (cancels ? (int) Math.min(1e8, point.spacing() * point.model().roughLowestGap() / Math.log(4)) : 0);
    }

    /** The mean of a fraction over the species, if each has one. */
    static Optional<Rational> mean(Model model, Function<IdealGas, Optional<Rational>> value) {
        Optional<Rational> sum = Optional.of(Rational.ZERO);
        for (Species species : model.species()) {
            sum = sum.flatMap(part -> value.apply(species.gas())
                    .map(one -> part.plus(one.times(
                            Rational.of(species.count(), model.populations().species())))));
        }
        return sum;
    }

    private static Problem means(
            Point point, Wanted wanted, List<Long> levels, Mixture<PreparedRoute.WithOccupations> route) {
        IntFunction<IntFunction<Ball>> enclose = accuracy -> {
            int bits = route.workingBits(accuracy);
            BoltzmannFactor b = ThermalScales.of(point, bits).b();
            List<Mixture.Part<LongFunction<Ball>>> species = route.parts().stream()
                    .map(part -> new Mixture.Part<>(part.route().occupations(b, accuracy), part.count()))
                    .toList();
            return index -> {
                Ball sum = Ball.ZERO;
                for (Mixture.Part<LongFunction<Ball>> part : species) {
                    sum = sum.plus(part.route().apply(levels.get(index)).times(part.count(), bits), bits);
                }
                return sum.over(point.model().populations().species(), bits);
            };
        };
        IntFunction<Cost> cost = accuracy -> route.parts().stream()
                .map(part -> part.route().occupationCost(accuracy, levels.size()))
                .reduce(ThermalScales.cost(point, route.workingBits(accuracy)), Cost::then);
        return new Problem(
                point, levels.size(), accuracy(point, wanted.digits(), route), enclose, cost, Ties.of(point, wanted));
    }

    private static Problem variances(Point point, Wanted wanted, List<Long> levels, PreparedRoute.WithVariances route) {
        IntFunction<IntFunction<Ball>> enclose = accuracy -> {
            LongFunction<Ball> variances = route.variances(
                    ThermalScales.of(point, route.workingBits(accuracy)).b(), accuracy);
            return index -> variances.apply(levels.get(index));
        };
        IntFunction<Cost> cost = accuracy -> ThermalScales.cost(point, route.workingBits(accuracy))
                .then(route.occupationCost(accuracy, 2 * levels.size()));
        int accuracy = accuracy(point, wanted.digits(), route)
                + (route.route() == Route.PROJECTION ? 0 : cancelledBits(point, Collections.min(levels)));
        return new Problem(point, levels.size(), accuracy, enclose, cost, Ties.of(point, wanted));
    }

    /** The variance of a nearly full state is tiny, and the recurrence gets it as a difference of terms near 1. */
    private static int cancelledBits(Point point, long level) {
        IdealGas gas = point.model().species().get(0).gas();
        long top = gas.filling().level();
        if (level > top || gas.groundVariance(level).signum() > 0) {
            return 0;
        }
        double depth = gas.spectrum().roughQuanta(top) - gas.spectrum().roughQuanta(level);
        return (int) Math.min(1e8, point.spacing() * Math.max(depth, gas.roughGap()) / Math.log(2));
    }
}
