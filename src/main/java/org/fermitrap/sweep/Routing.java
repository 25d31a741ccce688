package org.fermitrap.sweep;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.fermitrap.exact.route.Route;
import org.fermitrap.work.Plan;

/** Picks the route for a row. A table takes the cheapest; a check of one prefers another. */
public interface Routing {
    /** The cheapest of the routes that the request allows. */
    Routing CHEAPEST = new Routing() {
        @Override
        public <T> Plan<T> choose(List<String> key, Set<Route> allowed, Function<Set<Route>, Plan<T>> planner) {
            return planner.apply(allowed);
        }
    };

    /**
     * The plan for the row with this key.
     *
     * @param planner gives the cheapest plan among some routes, or refuses if none of them applies
     */
    <T> Plan<T> choose(List<String> key, Set<Route> allowed, Function<Set<Route>, Plan<T>> planner);

    /** The routes that a value of {@code --method} allows. */
    static Set<Route> routes(String method) {
        return method.equals("auto") || method.equals("double")
                ? EnumSet.allOf(Route.class)
                : EnumSet.of(Route.valueOf(method.toUpperCase(Locale.ROOT)));
    }
}
