package org.fermitrap.exact;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.TieDepth;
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

/** Plans certified canonical occupations of one state of each level, in the mean over the species. */
public final class Occupations {
    private Occupations() {}

    /** The occupations of these levels, in their order, by the cheapest of the allowed routes. */
    public static Plan<List<Decimal>> plan(Point point, Wanted wanted, Budget budget) {
        List<Long> levels = wanted.wholes(Setting.LEVEL);
        int digits = wanted.digits();
        Set<Route> routes = wanted.routes();
        requireLevels(point.model(), levels);

        if (point.bath().isZero()) {
            return new Plan<>(
                    ZeroTemperature.METHOD,
                    new Cost(3e-6 * levels.size(), 0),
                    () -> levels.stream()
                            .map(level -> Decimal.of(
                                    mean(point.model(), gas -> Optional.of(gas.groundOccupation(level)))
                                            .orElseThrow()
                                            .round(digits),
                                    digits))
                            .toList());
        }
        Mixture<PreparedRoute.WithOccupations> best = RouteChoice.cheapest(
                RouteChoice.of(point, routes),
                summation -> cost(summation, accuracy(point, digits, summation), levels.size()));
        int accuracy = accuracy(point, digits, best);
        Problem problem = new Problem(point, levels, best);
        Certifier certifier = new Certifier(point, digits, budget);
        return new Plan<>(
                best.route().label(),
                problem.cost(accuracy),
                () -> certifier.certify(problem, levels.size(), accuracy));
    }

    static void requireLevels(Model model, List<Long> levels) {
        long count = model.spectrum().levelCount();
        if (Collections.max(levels) >= count) {
            throw new Refusal("there is no level " + Collections.max(levels) + "; this spectrum has the levels 0 to "
                    + (count - 1));
        }
    }

    /** A power b^ν can take 30 bits, and above a cold closed shell the projection cancels from b^(1/2) to b. */
    static int accuracy(Point point, int digits, PreparedRoute summation) {
        boolean cancels = summation.route() == Route.PROJECTION && !summation.resolvesColdGas();
        return Certifier.accuracyFor(digits)
                + Integer.SIZE
                + (cancels ? (int) Math.min(1e8, point.spacing() * point.model().roughLowestGap() / Math.log(4)) : 0);
    }

    /** The mean of a fraction over the species, if each has one. */
    private static Optional<Rational> mean(Model model, Function<IdealGas, Optional<Rational>> value) {
        Optional<Rational> sum = Optional.of(Rational.ZERO);
        for (Species species : model.species()) {
            sum = sum.flatMap(part -> value.apply(species.gas())
                    .map(one -> part.plus(one.times(
                            Rational.of(species.count(), model.populations().species())))));
        }
        return sum;
    }

    private static Cost cost(Mixture<PreparedRoute.WithOccupations> mixture, int accuracy, int levels) {
        return mixture.parts().stream()
                .map(part -> part.route().occupationCost(accuracy, levels))
                .reduce(Cost.NONE, Cost::then);
    }

    private record Problem(Point point, List<Long> levels, Mixture<PreparedRoute.WithOccupations> summation)
            implements Certifier.Problem {
        @Override
        public IntFunction<Ball> enclose(int accuracy) {
            int bits = summation.workingBits(accuracy);
            BoltzmannFactor b = ThermalScales.of(point, bits).b();
            List<LongFunction<Ball>> ofSpecies = summation.parts().stream()
                    .map(part -> part.route().occupations(b, accuracy))
                    .toList();
            return index -> {
                Ball sum = Ball.ZERO;
                for (int i = 0; i < ofSpecies.size(); i++) {
                    sum = sum.plus(
                            ofSpecies
                                    .get(i)
                                    .apply(levels.get(index))
                                    .times(summation.parts().get(i).count(), bits),
                            bits);
                }
                return sum.over(point.model().populations().species(), bits);
            };
        }

        /** A frozen gas has its ground state's, and the middle of a symmetric band that is half full is half full. */
        @Override
        public Optional<Rational> fraction(int index) {
            long level = levels.get(index);
            return mean(
                    point.model(),
                    gas -> gas.isFrozen()
                            ? Optional.of(gas.groundOccupation(level))
                            : gas.mirror()
                                    .filter(gas.spectrum().quanta(level)::equals)
                                    .map(middle -> Rational.of(-1, 2).over(gas.xi())));
        }

        @Override
        public Cost cost(int accuracy) {
            Cost printing = new Cost(
                    40.0 * levels.size() * BallCosts.multiplication(accuracy),
                    levels.size() * 2 * BallCosts.bytes(accuracy));
            return ThermalScales.cost(point, summation.workingBits(accuracy))
                    .then(Occupations.cost(summation, accuracy, levels.size()))
                    .then(printing);
        }

        @Override
        public Optional<TieDepth.Form> form(int index) {
            return Optional.of(new TieDepth.Form(
                    point.model().xi().signum() == 0 ? 1 : point.model().particles(),
                    levels.get(index),
                    point.model().isFrozen()));
        }

        @Override
        public String name(int index) {
            return "the occupation of level " + levels.get(index);
        }
    }
}
