package org.fermitrap.golden;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.route.Route;
import org.fermitrap.output.golden.Differences;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.sweep.Routing;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** Recomputes each row by another route than the one that made it, where that is affordable. */
final class OtherRoute implements Routing {
    /** Another route may take this many times as long, or a row's share of these seconds if that is more. */
    private static final double SLOWDOWN = 10;

    private static final double FILE_SECONDS = 20;
    private static final double MOST_ROW_SECONDS = 1;

    private final Map<List<String>, String> recorded = new HashMap<>();
    private final double rowSeconds;
    private final Budget budget;
    private final AtomicInteger runs = new AtomicInteger();

    OtherRoute(GoldenFile file, Budget budget) {
        this.budget = budget;
        List<GoldenFile.Line> body = file.body();
        rowSeconds = file.command().equals("poly")
                ? MOST_ROW_SECONDS
                : Math.min(MOST_ROW_SECONDS, FILE_SECONDS / Math.max(1, body.size()));
        List<String> names = body.isEmpty() ? List.of() : body.get(0).cells();
        int keys = (int) names.stream()
                .takeWhile(name -> !Quantity.columnsOf("thermo").contains(name))
                .count();
        if (names.contains(Differences.METHOD)) {
            for (GoldenFile.Line line : body) {
                List<String> cells = line.cells();
                if (cells.size() == names.size()) {
                    recorded.put(cells.subList(0, keys), cells.get(names.indexOf(Differences.METHOD)));
                }
            }
        }
    }

    /** How many points were computed by another route. */
    int runs() {
        return runs.get();
    }

    @Override
    public <T> Plan<T> choose(List<String> key, Set<Route> allowed, Function<Set<Route>, Plan<T>> planner) {
        Plan<T> usual = planner.apply(allowed);
        String original = recorded.getOrDefault(key, usual.method());
        Set<Route> others = EnumSet.allOf(Route.class);
        others.removeIf(route -> route.label().equals(original));
        Optional<Plan<T>> other = attempt(others, planner)
                .filter(plan -> !plan.method().equals(original) && isAffordable(plan.cost(), usual.cost()));
        if (other.isEmpty()) {
            return usual;
        }
        return new Plan<>(other.get().method(), other.get().cost(), () -> {
            runs.incrementAndGet();
            return other.get().run();
        });
    }

    private boolean isAffordable(Cost other, Cost usual) {
        // A file that was affordable to write must stay affordable to check, whatever its number of rows.
        double slower = Math.min(
                SLOWDOWN * usual.seconds(), usual.seconds() + budget.seconds() / 20 * rowSeconds / FILE_SECONDS);
        return other.seconds() <= Math.max(rowSeconds, slower)
                && other.bytes() < Runtime.getRuntime().maxMemory() / (4.0 * Parallel.cores());
    }

    private static <T> Optional<Plan<T>> attempt(Set<Route> routes, Function<Set<Route>, Plan<T>> planner) {
        try {
            return Optional.of(planner.apply(routes));
        } catch (Refusal noneApplies) {
            return Optional.empty();
        }
    }
}
