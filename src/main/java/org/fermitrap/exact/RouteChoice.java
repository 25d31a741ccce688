package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fermitrap.exact.projection.Projection;
import org.fermitrap.exact.recurrence.BoltzmannGas;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/** Lists the routes that can treat a gas. */
final class RouteChoice {
    /** Past this the recurrence costs hours, and even its estimate is not worth making. */
    private static final long MOST_FOR_RECURRENCE = 100_000;

    private RouteChoice() {}

    /** The projection and the recurrence, as far as they are allowed and apply. */
    static List<Mixture<PreparedRoute.WithOccupations>> of(Point point, Set<Route> allowed) {
        Model model = point.model();
        double x = point.spacing();
        List<Mixture<PreparedRoute.WithOccupations>> routes = new ArrayList<>();
        Optional<Shells> shells = model.species().get(0).gas().shells();
        if (allowed.contains(Route.PROJECTION)
                && shells.isPresent()
                && model.spectrum().hasLevels()) {
            routes.add(Mixture.of(
                    Route.PROJECTION,
                    model,
                    gas -> prepare(Route.PROJECTION, gas, x, () -> new Projection(gas, shells.get(), x))));
        }
        if (allowed.contains(Route.RECURRENCE)
                && (routes.isEmpty() || model.populations().largest() <= MOST_FOR_RECURRENCE)) {
            routes.add(Mixture.of(
                    Route.RECURRENCE, model, gas -> prepare(Route.RECURRENCE, gas, x, () -> recurrence(gas, x))));
        }
        return routes;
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

    /** The route itself, or what stands in for it where the gas has one energy or a wide gap. */
    private static PreparedRoute.WithOccupations prepare(
            Route route, IdealGas gas, double x, Supplier<PreparedRoute.WithOccupations> itself) {
        return gas.isFrozen() ? new FrozenGas(gas, route) : ColdGas.before(itself.get(), gas, x);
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
