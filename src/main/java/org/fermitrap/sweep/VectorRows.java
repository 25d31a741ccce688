package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.ShortDecimals;
import org.fermitrap.arith.vector.VectorRounding;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.vector.VectorSweep;
import org.fermitrap.output.Row;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;

/** The rows of a long {@code thermo}, each from a {@link VectorSweep} where that is cheapest and decides it. */
final class VectorRows {
    /** A task holds up the rows after it for no longer than this, and holds no more rows. */
    private static final double TASK_SECONDS = 0.3;

    private static final int MOST_IN_TASK = 8192;

    /** About the least that a point in single balls takes. */
    private static final double UNBEATEN_SECONDS = 5e-5;

    /** The routes of a model are chosen from one temperature in each of so many parts of its sweep. */
    private static final int PARTS = 8;

    private static final char[] COMMA = {','};
    private final Grid grid;
    private final ThermoPlanner planner;
    private final Wanted wanted;
    private final IntFunction<Plan<Row>> inBalls;

    /** The rows of one model are this far apart. */
    private final int stride;

    /** By the middle row of each model. */
    private final Map<Integer, Optional<VectorSweep>> sweeps = new ConcurrentHashMap<>();

    VectorRows(Grid grid, ThermoPlanner planner, Wanted wanted, IntFunction<Plan<Row>> inBalls) {
        this.grid = grid;
        this.planner = planner;
        this.wanted = wanted;
        this.inBalls = inBalls;
        stride = grid.modelsPerParticleCount();
    }

    private Optional<VectorSweep> sweep(int row) {
        return sweeps.computeIfAbsent(grid.middleRow(row), middle -> {
            int count = grid.temperatureCount();
            List<Double> spread = new ArrayList<>();
            for (int part = 0; part < PARTS; part++) {
                int index = (int) (count * (part + 0.5) / PARTS);
                spread.add(grid.temperature(middle + (index - count / 2) * stride)
                        .number()
                        .toDouble());
            }
            return planner.sweep(
                    new VectorSweep.Temperatures(
                            grid.point(middle), grid.temperature(middle).number(), spread, count),
                    wanted);
        });
    }

    /** The batch that starts at this row, unless single balls are faster. */
    private Optional<VectorSweep.Batch> batch(int row, int available, IntFunction<double[]> extremes) {
        Optional<VectorSweep> sweep = sweep(row);
        Optional<VectorSweep.Batch> batch =
                sweep.isEmpty() ? Optional.empty() : sweep.get().plan(available, extremes);
        double seconds =
                batch.isEmpty() ? 0 : batch.get().cost().seconds() + sweep.get().sharedSeconds();
        return seconds > UNBEATEN_SECONDS && seconds > inBalls.apply(row).cost().seconds() ? Optional.empty() : batch;
    }

    /** It takes the temperatures to change evenly, and looks from this row towards the middle of its sweep. */
    Cost cost(int row) {
        double own = grid.temperature(row).number().toDouble();
        int step = row < grid.middleRow(row) ? stride : -stride;
        Optional<VectorSweep.Batch> batch = batch(
                row, grid.temperatures(row, 1).countSet(0, 1) * grid.temperatureCount() / 2, points -> new double[] {
                    own, grid.temperature(row + step * (points - 1)).number().toDouble()
                });
        return batch.isPresent()
                ? batch.get().cost().then(new Cost(sweep(row).orElseThrow().sharedSeconds(), 0))
                : inBalls.apply(row).cost();
    }

    /** Whether the mean row takes less than it could in single balls, however they shared their work. */
    boolean isUnbeaten() {
        return Cost.ofTasks(grid.size(), this::cost).seconds() < grid.size() * UNBEATEN_SECONDS;
    }

    /** Hands over all rows in their order. */
    void run(Consumer<List<Row>> ready) {
        int points = grid.pointsPerParticleCount();
        for (int start = 0; start < grid.size(); start += points) {
            int first = start;
            double slowest =
                    Math.max(cost(first).seconds(), cost(first + points - 1).seconds());
            // Even a short sweep makes enough tasks for several cores.
            int most = Math.min(MOST_IN_TASK, stride * Math.min(VectorSweep.MOST_POINTS, grid.temperatureCount() / 4));
            int length = (int) Math.max(1, Math.min(most, TASK_SECONDS / slowest));
            sweep(first).ifPresent(VectorSweep::prepare);
            Parallel.inOrder(
                    (points - 1) / length + 1,
                    task -> rows(first + task * length, Math.min(length, points - task * length)),
                    ready);
            sweeps.clear();
        }
    }

    private List<Row> rows(int first, int count) {
        Row[] rows = new Row[count];
        for (int offset = 0; offset < Math.min(count, stride); offset++) {
            new Stretch(first, offset, rows).fill();
        }
        return completed(rows, first);
    }

    private List<Row> completed(Row[] rows, int first) {
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] == null) {
                rows[row] = inBalls.apply(first + row).run();
            }
        }
        return Arrays.asList(rows);
    }

    /** The points of one model within a task. */
    private final class Stretch {
        private final int firstRow;
        private final int offset;
        private final Row[] rows;
        private final int count;
        private final ShortDecimals temperatures;

        /** The text of the key, before and after the temperature. */
        private final char[] before;

        private final char[] after;

        Stretch(int firstOfTask, int offset, Row[] rows) {
            this.offset = offset;
            this.rows = rows;
            firstRow = firstOfTask + offset;
            count = (rows.length - offset - 1) / stride + 1;
            temperatures = grid.temperatures(firstRow, count);
            List<String> key = grid.key(firstRow, wanted.digits());
            key.set(1, "");
            before = (key.get(0) + ",").toCharArray();
            after = String.join(",", key.subList(1, key.size())).toCharArray();
        }

        void fill() {
            for (int next = 0; next < count; ) {
                int point = next;
                Optional<VectorSweep.Batch> batch = batch(
                        firstRow + point * stride,
                        temperatures.countSet(point, count),
                        points -> temperatures.extremes(point, points));
                next += batch.isEmpty() ? 1 : batch.get().points();
                // Many points that are undecided show that the precision was underrated.
                if (batch.isPresent()
                        && 8 * undecided(batch.get(), point, batch.get().bits()) > next - point) {
                    undecided(batch.get(), point, 2 * batch.get().bits());
                }
            }
        }

        /** Fills in the rows that it can, and counts the others. */
        private int undecided(VectorSweep.Batch batch, int first, int bits) {
            List<VectorRounding> columns = new ArrayList<>();
            for (BallVector values : sweep(firstRow)
                    .orElseThrow()
                    .enclose(batch.route(), temperatures.toBalls(first, batch.points(), bits))) {
                columns.add(new VectorRounding(values, wanted.digits()));
            }
            char[] method = ("," + batch.route().label()).toCharArray();
            NumberText line = new NumberText();
            int undecided = 0;
            for (int i = 0; i < batch.points(); i++) {
                undecided += print(columns, i, first + i, method, line) ? 0 : 1;
            }
            return undecided;
        }

        private boolean print(List<VectorRounding> columns, int inBatch, int point, char[] method, NumberText line) {
            line.append(before);
            temperatures.print(point, line);
            line.append(after);
            boolean decided = true;
            for (int column = 0; column < columns.size(); column++) {
                line.append(COMMA);
                decided &= columns.get(column).print(inBatch, line);
            }
            line.append(method);
            String text = line.take();
            if (decided) {
                rows[offset + point * stride] = Row.ofPlainCsv(text);
            }
            return decided;
        }
    }
}
