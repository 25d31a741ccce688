package org.fermitrap.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.ShortDecimals;
import org.fermitrap.evaluate.Workload;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.jspecify.annotations.Nullable;

/** The points of a table for the evaluator. One with more places than the heap has room for comes in several parts. */
final class GridPoints implements Workload {
    /** A value takes about this many bytes while it is being computed, besides its digits. */
    private static final int WORKING_BYTES = 1000;

    private final ValueTable table;
    private final Grid grid;
    private final Routing routing;
    private final TemperatureAxis temperatures;
    private final int placesInPart;
    private final int parts;
    private final int models;
    private final int temperatureCount;

    /** The largest N, if there are several and each is one number; else 0. */
    private final long ladderTop;

    /** The text of the keys before and after the temperature, for the last few models. */
    private final @Nullable ModelKeys[] modelKeys = new ModelKeys[1024];

    private record ModelKeys(int model, String before, String after) {}

    GridPoints(ValueTable table, Routing routing, int mostPlaces) {
        this.table = table;
        this.routing = routing;
        grid = table.grid();
        models = grid.modelsPerParticleCount();
        temperatureCount = grid.temperatureCount();
        temperatures = new TemperatureAxis(grid.temperatureAxis());
        Wanted wanted = table.wanted(0);
        double each = wanted.quantities().size() * (WORKING_BYTES + 4.0 * wanted.digits());
        placesInPart = (int) Math.max(1, Math.min(mostPlaces, Budget.spareBytes() / Parallel.cores() / each));
        parts = (mostPlaces - 1) / placesInPart + 1;
        ladderTop = grid.particleCounts() > 1 && grid.hasOneSpecies() ? grid.mostParticles() : 0;
    }

    /** The point of the grid that an index belongs to. */
    int row(int index) {
        return index / parts;
    }

    private int temperatureIndex(int index) {
        return index / parts / models % temperatureCount;
    }

    @Override
    public int size() {
        return grid.size() * parts;
    }

    @Override
    public Point point(int index) {
        return grid.point(row(index));
    }

    @Override
    public Wanted wanted(int index) {
        Wanted whole = table.wanted(row(index));
        if (parts == 1) {
            return whole;
        }
        int count = whole.places().size();
        int first = Math.min(count, index % parts * placesInPart);
        return whole.at(whole.places().subList(first, Math.min(count, first + placesInPart)));
    }

    private static Line line(int index, int position, int stride, int count) {
        return new Line(count, position, other -> index + (other - position) * stride);
    }

    @Override
    public Line sweep(int index) {
        return line(index, temperatureIndex(index), parts * models, temperatureCount);
    }

    @Override
    public Optional<Ladder> ladder(int index) {
        if (ladderTop == 0) {
            return Optional.empty();
        }
        Point point = point(index);
        int stride = parts * grid.pointsPerParticleCount();
        return point.isAlikeAtEveryN()
                ? Optional.of(new Ladder(
                        line(index, index / stride, stride, grid.particleCounts()),
                        point.withModel(point.model().withParticles(ladderTop))))
                : Optional.empty();
    }

    @Override
    public Rational temperature(int index) {
        return grid.temperatureAxis().get(temperatureIndex(index));
    }

    @Override
    public float roughTemperature(int index) {
        return temperatures.rough(temperatureIndex(index));
    }

    @Override
    public BallVector temperatures(int[] indices, int bits) {
        int[] onAxis = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            onAxis[i] = temperatureIndex(indices[i]);
        }
        Optional<ShortDecimals> decimals = temperatures.decimals(onAxis);
        return decimals.isPresent() ? decimals.get().toBalls(bits) : Workload.super.temperatures(indices, bits);
    }

    @Override
    public boolean choosesRoutes() {
        return routing != Routing.CHEAPEST;
    }

    @Override
    public Plan<List<Decimal>> alone(int index, Function<Wanted, Plan<List<Decimal>>> planner) {
        Wanted wanted = wanted(index);
        if (wanted.places().isEmpty()) {
            return new Plan<>("", Cost.NONE, List::of);
        }
        return choosesRoutes()
                ? routing.choose(
                        grid.key(row(index), wanted.digits()),
                        wanted.routes(),
                        routes -> planner.apply(wanted.by(routes)))
                : planner.apply(wanted);
    }

    /** Appends the keys of a point, with commas between them. None holds a comma itself. */
    void printKeys(int index, int digits, NumberText line) {
        int row = row(index);
        int model = row - temperatureIndex(index) * models;
        ModelKeys keys = modelKeys[model % modelKeys.length];
        if (keys == null || keys.model != model) {
            List<String> cells = grid.key(row, digits);
            cells.set(1, "");
            keys = new ModelKeys(model, cells.get(0) + ",", String.join(",", cells.subList(1, cells.size())));
            modelKeys[model % modelKeys.length] = keys;
        }
        line.append(keys.before);
        if (!temperatures.print(temperatureIndex(index), line)) {
            line.append(grid.key(row, digits).get(1));
        }
        line.append(keys.after);
    }
}
