package org.fermitrap.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Timing;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Shells;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** Plans certified canonical occupations of one state of each level. */
public final class Occupations {
    private Occupations() {}

    /** Refuses a model in which the particles occupy no fixed levels, or which the only route cannot treat. */
    public static void require(Model model, Set<Route> routes) {
        if (routes.size() == 1) {
            routes.iterator().next().require(model);
        }
        if (model.hasBeads() || model.hasCoupling()) {
            throw new Refusal("occupations are defined without coupling and beads")
                    .onCommandLine("drop --coupling and --beads");
        }
    }

    /** The occupations of these levels, in their order, by the cheapest of the allowed routes. */
    public static Plan<List<Decimal>> plan(
            Point point, List<Long> levels, int digits, Set<Route> routes, Budget budget) {
        require(point.model(), routes);
        if (point.bath().isZero()) {
            IdealGas gas = IdealGas.of(point.model());
            return new Plan<>(
                    ZeroTemperature.METHOD,
                    new Cost(3e-6 * levels.size(), 0),
                    () -> levels.stream()
                            .map(level -> Decimal.of(inGroundState(gas, level).round(digits), digits))
                            .toList());
        }
        PreparedRoute.WithOccupations best = RouteChoice.cheapest(
                RouteChoice.of(point, routes),
                summation -> summation.occupationCost(accuracy(point, digits, summation), levels.size()));
        int accuracy = accuracy(point, digits, best);
        Problem problem = new Problem(point, levels, best);
        Certifier certifier = new Certifier(point, digits, budget);
        return new Plan<>(
                best.route().label(),
                problem.cost(accuracy),
                () -> certifier.certify(problem, levels.size(), accuracy));
    }

    /** A power b^ν can take 30 bits, and above a cold closed shell the projection cancels from b^(1/2) to b. */
    private static int accuracy(Point point, int digits, PreparedRoute summation) {
        boolean cancels = summation.route() == Route.PROJECTION && !summation.resolvesColdGas();
        return Certifier.accuracyFor(digits)
                + Integer.SIZE
                + (cancels ? (int) (point.spacing() * IdealGas.of(point.model()).roughGap() / Math.log(4)) : 0);
    }

    /** Shells fill from the bottom, a state holding 1/|ξ|; any other gas sits in the lowest level. */
    private static Rational inGroundState(IdealGas gas, long level) {
        Optional<Shells> found = gas.shells();
        if (found.isEmpty()) {
            return level == 0
                    ? new Rational(
                            BigInteger.valueOf(gas.particles()), new Shells(gas.spectrum(), gas.spinStates()).states(0))
                    : Rational.ZERO;
        }
        Shells shells = found.get();
        BigInteger states = shells.states(level);
        BigInteger held = BigInteger.valueOf(gas.particles())
                .subtract(shells.statesBelow(level))
                .max(BigInteger.ZERO)
                .min(states);
        return new Rational(held, states).over(gas.xi().abs());
    }

    private record Problem(Point point, List<Long> levels, PreparedRoute.WithOccupations summation)
            implements Certifier.Problem {
        @Override
        public IntFunction<Ball> enclose(int accuracy) {
            LongFunction<Ball> occupation = summation.occupations(
                    ThermalScales.of(point, summation.workingBits(accuracy)).b(), accuracy);
            return index -> occupation.apply(levels.get(index));
        }

        @Override
        public Cost cost(int accuracy) {
            Cost printing = new Cost(
                    40.0 * levels.size() * Timing.multiplication(accuracy), levels.size() * 2 * Timing.bytes(accuracy));
            return ThermalScales.cost(point, summation.workingBits(accuracy))
                    .then(summation.occupationCost(accuracy, levels.size()))
                    .then(printing);
        }

        @Override
        public Optional<TieDepth.Form> form(int index) {
            return Optional.of(new TieDepth.Form(
                    point.model().xi().signum() == 0 ? 1 : point.model().particles(), levels.get(index)));
        }

        @Override
        public String name(int index) {
            return "the occupation of level " + levels.get(index);
        }
    }
}
