package org.fermitrap.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.RowPool;
import org.fermitrap.arith.vector.VectorRounding;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.vector.VectorSweep;
import org.fermitrap.work.Cost;
import org.jspecify.annotations.Nullable;

/** One model at many temperatures. They share z_N, and go in batches where that is faster than single balls. */
final class Sweep {
    /** About the least that a point in single balls takes. */
    static final double UNBEATEN_SECONDS = 5e-5;

    /**
     * And what it takes besides for each of the first particles. A batch that is faster need not be held against it.
     */
    private static final double SECONDS_PER_PARTICLE = 5e-6;

    /** The routes are chosen from one temperature in each of so many parts of the sweep. */
    private static final int PARTS = 8;

    /** A batch ends where the next temperature is this many times higher, since all its points pay for the coldest. */
    private static final float WIDEST_STEP = 2;

    private final Workload points;
    private final int count;
    private final Wanted wanted;
    private final ThermoPlanner planner;
    private final Optional<VectorSweep> vectors;

    /** Points that go through the arithmetic together, in the order of their temperatures. */
    static final class Batch {
        final int[] indices;
        final VectorSweep.Batch plan;

        Batch(int[] indices, VectorSweep.Batch plan) {
            this.indices = indices;
            this.plan = plan;
        }
    }

    Sweep(Workload points, Workload.Line line, ThermoPlanner thermal) {
        this.points = points;
        count = line.count();
        wanted = points.wanted(line.first());
        planner = thermal.sharedBy(count);
        boolean batches =
                count >= ThermoPlanner.LONG_SWEEP && wanted.form() == Wanted.Form.CERTIFIED && !points.choosesRoutes();
        vectors = batches ? vectors(line) : Optional.empty();
    }

    private Optional<VectorSweep> vectors(Workload.Line line) {
        List<Double> spread = new ArrayList<>();
        int sample = -1;
        for (int part = 0; part < PARTS; part++) {
            int index = line.index().applyAsInt((int) (count * (part + 0.5) / PARTS));
            if (points.roughTemperature(index) > 0) {
                spread.add((double) points.roughTemperature(index));
                sample = index;
            }
        }
        return sample < 0
                ? Optional.empty()
                : planner.sweep(
                        new VectorSweep.Temperatures(points.point(sample), points.temperature(sample), spread, count),
                        wanted);
    }

    ThermoPlanner planner() {
        return planner;
    }

    boolean hasBatches() {
        return vectors.isPresent();
    }

    /** The seconds of the work that is done once for all points. */
    double sharedSeconds() {
        return vectors.isPresent() ? vectors.get().sharedSeconds() * count : 0;
    }

    /** Does that work now. */
    void prepare() {
        vectors.ifPresent(VectorSweep::prepare);
    }

    /** The time of each point of a batch, and the memory of all. */
    Cost cost(Batch batch) {
        return batch.plan.cost().then(new Cost(sharedSeconds() / count, 0));
    }

    /** Batches for those of these points that are faster in one than at the cost that they have alone. */
    List<Batch> cut(int[] indices, IntFunction<Cost> alone) {

        long[] sorted = sorted(indices);
        List<Batch> batches = new ArrayList<>();
        double unbeaten = UNBEATEN_SECONDS
                + SECONDS_PER_PARTICLE
                        * (double)
                                Math.min(200, points.point(indices[0]).model().particles());
        for (int next = 0; next < sorted.length; ) {
            int first = next;
            int available = available(sorted, first);
            Optional<VectorSweep.Batch> plan = vectors.orElseThrow().plan(available, taken ->
                    new double[] {temperature(sorted[first]), temperature(sorted[first + taken - 1])});
            // Where one point is too cold for any batch, so are its neighbours.
            next += plan.isPresent() ? plan.get().points() : 1 + available / PARTS;
            if (plan.isPresent()) {
                int[] members = indices(sorted, first, next);
                Batch batch = new Batch(members, plan.get());
                double seconds = cost(batch).seconds();
                if (seconds <= unbeaten
                        || seconds <= alone.apply(members[members.length / 2]).seconds()) {
                    batches.add(batch);
                }
            }
        }
        return batches;
    }

    /** Each index under the bits of its temperature, which rise with a positive float. */
    private long[] sorted(int[] indices) {
        long[] keys = new long[indices.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) Float.floatToRawIntBits(points.roughTemperature(indices[i])) << Integer.SIZE | indices[i];
        }
        Arrays.sort(keys);
        return keys;
    }

    private static int[] indices(long[] keys, int from, int to) {
        int[] indices = new int[to - from];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (int) keys[from + i];
        }
        return indices;
    }

    private static float temperature(long key) {
        return Float.intBitsToFloat((int) (key >> Integer.SIZE));
    }

    /** Even a short sweep makes enough batches for several cores. */
    private int available(long[] sorted, int first) {
        int end = Math.min(sorted.length, first + Math.min(VectorSweep.MOST_POINTS, count / 4));
        int next = first + 1;
        while (next < end && temperature(sorted[next]) < WIDEST_STEP * temperature(sorted[next - 1])) {
            next++;
        }
        return next - first;
    }

    /** The answers that the batch decides, by their positions in it. The others are null. */
    @Nullable
    Answer[] answer(Batch batch, RowPool pool) {
        @Nullable Answer[] answers = new Answer[batch.indices.length];
        // Many points that are undecided show that the precision was underrated.
        if (8 * undecided(batch, batch.plan.bits(), pool, answers) > answers.length) {
            undecided(batch, 2 * batch.plan.bits(), pool, answers);
        }
        return answers;
    }

    /** Fills in the answers that it can, and counts the others. */
    private int undecided(Batch batch, int bits, RowPool pool, @Nullable Answer[] answers) {
        Route route = batch.plan.route();
        List<VectorRounding> columns = new ArrayList<>();
        for (BallVector values :
                vectors.orElseThrow().enclose(route, pool.begin(points.temperatures(batch.indices, bits)))) {
            columns.add(new VectorRounding(values, wanted.digits()));
        }
        String method = route.label();
        NumberText text = new NumberText();
        int undecided = 0;
        for (int i = 0; i < answers.length; i++) {
            List<String> values = print(columns, i, text);
            if (values.size() == columns.size()) {
                answers[i] = new Answer(batch.indices[i], values, method);
            } else {
                undecided++;
            }
        }
        return undecided;
    }

    private static List<String> print(List<VectorRounding> columns, int point, NumberText text) {
        List<String> values = new ArrayList<>(columns.size());
        for (int column = 0; column < columns.size() && columns.get(column).print(point, text); column++) {
            values.add(text.take());
        }
        return values;
    }
}
