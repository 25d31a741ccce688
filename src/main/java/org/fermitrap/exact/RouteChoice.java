package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fermitrap.exact.projection.Projection;
import org.fermitrap.exact.recurrence.BoltzmannGas;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/** Lists the routes that can treat a gas. */
final class RouteChoice {
    /** Past this the recurrence costs hours, and even its estimate is not worth making. */
    private static final long MOST_FOR_RECURRENCE = 100_000;

    private RouteChoice() {}

    /** The projection and the recurrence, as far as they are allowed and apply, or what stands in across a wide gap. */
    static List<Mixture<PreparedRoute.WithOccupations>> of(Point point, Set<Route> allowed) {
        return applicable(
                point, allowed, (route, gas) -> gas.isFrozen() ? route : ColdGas.before(route, gas, point.spacing()));
    }

    /** The same routes for pairs of states, which have no shortcut across a gap. */
    static List<Mixture<PreparedRoute.WithPairs>> withPairs(Point point, Set<Route> allowed) {
        return applicable(point, allowed, (route, gas) -> route);
    }

    private static <R extends PreparedRoute> List<Mixture<R>> applicable(
            Point point, Set<Route> allowed, BiFunction<PreparedRoute.WithPairs, IdealGas, R> finish) {
        Model model = point.model();
        List<Route> routes = new ArrayList<>();
        if (allowed.contains(Route.PROJECTION)
                && model.species().get(0).gas().shells().isPresent()
                && model.spectrum().hasLevels()) {
            routes.add(Route.PROJECTION);
        }
        if (allowed.contains(Route.RECURRENCE)
                && (routes.isEmpty() || model.populations().largest() <= MOST_FOR_RECURRENCE)) {
            routes.add(Route.RECURRENCE);
        }
        List<Mixture<R>> mixtures = new ArrayList<>();
        for (Route route : routes) {
            mixtures.add(Mixture.of(route, model, gas -> finish.apply(prepare(route, gas, point.spacing()), gas)));
        }
        return mixtures;
    }

    /** The routes to the variance of an occupation, for species that are all alike. */
    static List<PreparedRoute.WithVariances> withVariances(Point point, Set<Route> allowed) {
        IdealGas gas = point.model().species().get(0).gas();
        List<PreparedRoute.WithVariances> routes = new ArrayList<>();
        if (allowed.contains(Route.PROJECTION) && point.model().isFermi()) {
            routes.add(new Projection(gas, gas.shells().orElseThrow(), point.spacing()));
        }
        if (allowed.contains(Route.RECURRENCE)) {
            routes.add(recurrence(gas, point.spacing()));
        }
        return routes;
    }

    static PreparedRoute.WithRings recurrence(IdealGas gas, double x) {
        return gas.xi().signum() == 0 ? new BoltzmannGas(gas, x) : new Recurrence(gas, x);
    }

    /** The route itself, or what stands in for it where the gas has one energy. */
    private static PreparedRoute.WithPairs prepare(Route route, IdealGas gas, double x) {
        if (gas.isFrozen()) {
            return new FrozenGas(gas, route);
        }
        return route == Route.PROJECTION ? new Projection(gas, gas.shells().orElseThrow(), x) : recurrence(gas, x);
    }

    /** The first of the cheapest. */
    static <T> T cheapest(List<? extends T> candidates, Function<T, Cost> cost) {
        if (candidates.isEmpty()) {
            throw new Refusal("no allowed method can treat this model; use --method auto");
        }
        T best = candidates.get(0);
        for (T candidate : candidates.subList(1, candidates.size())) {
            if (cost.apply(candidate).seconds() < cost.apply(best).seconds()) {
                best = candidate;
            }
        }
        return best;
    }
}
