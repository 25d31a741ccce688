package org.fermitrap.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.RowPool;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How many points share their work: a model's temperatures in batches, or else a temperature's values of N in one run
 * of the recurrence, whichever is cheaper. What shares nothing is computed alone.
 */
public final class Schedule {
    /** A sweep is sorted and cut into batches in stretches of at most so many points. */
    private static final int LONGEST_STRETCH = 1 << 15;

    /** Fewer values of N do not pay for a shared run. */
    private static final int SHORTEST_LADDER = 4;

    /** Shared work that takes longer is given all cores, before the points that wait for it. */
    private static final double SLOW_SECONDS = 0.01;

    /** All cores finish about so many points before any goes on. */
    private static final int ROUND = 1 << 13;

    private static final double POOL_BYTES = 32e6;

    private final Workload points;
    private final Evaluator evaluator;
    private final ThermoPlanner thermal;
    private final Budget budget;

    /** By their first index, until their points have been computed. */
    private final Map<Integer, Lazy<Sweep>> sweeps = new ConcurrentHashMap<>();

    private final Map<Integer, Lazy<Stretch>> stretches = new ConcurrentHashMap<>();

    /**
     * What computes each point that is in a batch. A thread that reads null asks for its stretch, and so sees what that
     * set.
     */
    private final @Nullable Task[] tasks;

    private final Queue<RowPool> pools = new ConcurrentLinkedQueue<>();

    private final boolean byLadders;
    private final Cost cost;

    /** Work for several points, done by the thread that comes to the first of them. */
    private static final class Task {
        static final Task DONE = new Task(new int[0], List::of);

        final int[] indices;
        final int first;
        final Supplier<List<Answer>> answers;

        Task(int[] indices, Supplier<List<Answer>> answers) {
            this.indices = indices;
            this.answers = answers;
            int least = Integer.MAX_VALUE;
            for (int index : indices) {
                least = Math.min(least, index);
            }
            first = least;
        }
    }

    /** A part of a sweep whose batches have been made tasks, with the mean cost of its points if it has any. */
    private record Stretch(Sweep sweep, Optional<Cost> each) {}

    Schedule(Workload points, Evaluator evaluator, ThermoPlanner thermal, Budget budget) {
        this.points = points;
        this.evaluator = evaluator;
        this.thermal = thermal;
        this.budget = budget;
        tasks = new Task[points.size()];
        boolean hasLadders = ladder(0).isPresent() || ladder(points.size() - 1).isPresent();
        boolean hasSweeps =
                points.sweep(0).count() > 1 || points.sweep(points.size() - 1).count() > 1;
        Optional<Cost> inSweeps = hasLadders && !hasSweeps
                ? Optional.empty()
                : Optional.of(Cost.ofTasks(points.size(), this::costInSweep));
        Optional<Cost> inLadders = hasLadders
                        && inSweeps.filter(own -> own.seconds() < points.size() * Sweep.UNBEATEN_SECONDS)
                                .isEmpty()
                ? Optional.of(Cost.ofTasks(points.size(), this::costInLadder))
                : Optional.empty();
        byLadders = inLadders.isPresent()
                && (inSweeps.isEmpty()
                        || inLadders.get().seconds() < inSweeps.get().seconds());
        cost = (byLadders ? inLadders : inSweeps).orElseThrow();
    }

    /**
     * With results of this many bytes in all, of which the receiver keeps so many. Those of ladders wait for the last.
     */
    public Cost cost(double bytes, double keptBytes) {
        return cost.holding(byLadders ? bytes : keptBytes);
    }

    private Optional<Workload.Ladder> ladder(int index) {
        Wanted wanted = points.wanted(index);
        return wanted.isThermal()
                        && wanted.form() == Wanted.Form.CERTIFIED
                        && wanted.routes().contains(Route.RECURRENCE)
                ? points.ladder(index).filter(ladder -> ladder.line().count() >= SHORTEST_LADDER)
                : Optional.empty();
    }

    private Cost costInSweep(int index) {
        Optional<Stretch> stretch = stretch(index);
        return stretch.isPresent() && stretch.get().each.isPresent()
                ? stretch.get().each.get()
                : alone(index, planner(stretch)).cost();
    }

    private Cost costInLadder(int index) {
        Optional<Workload.Ladder> ladder = ladder(index);
        return ladder.isPresent()
                ? inLadder(index, ladder.get()).apply(index).cost()
                : alone(index, thermal).cost();
    }

    private ThermoPlanner planner(Optional<Stretch> stretch) {
        return stretch.isPresent() ? stretch.get().sweep.planner() : thermal;
    }

    /**
     * The results of a stretch wait for those of the sweeps between its points, so its length is also held to the heap.
     */
    private Optional<Stretch> stretch(int index) {
        Workload.Line line = points.sweep(index);
        Wanted wanted = points.wanted(index);
        if (line.count() == 1 || !wanted.isThermal()) {
            return Optional.empty();
        }
        double bytesPerStep = wanted.bytes() * (line.last() - line.first()) / (line.count() - 1);
        int length = (int) Math.max(16, Math.min(LONGEST_STRETCH, Budget.spareBytes() / bytesPerStep));
        int start = line.position() / length * length;
        return Optional.of(stretches
                .computeIfAbsent(
                        line.index().applyAsInt(start),
                        key -> new Lazy<>(() -> cut(line, start, Math.min(length, line.count() - start))))
                .get());
    }

    private static int[] indices(Workload.Line line, int start, int count) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = line.index().applyAsInt(start + i);
        }
        return indices;
    }

    private Stretch cut(Workload.Line line, int start, int count) {
        Sweep sweep = sweeps.computeIfAbsent(
                        line.first(), first -> new Lazy<>(() -> located(first, () -> new Sweep(points, line, thermal))))
                .get();
        if (!sweep.hasBatches()) {
            return new Stretch(sweep, Optional.empty());
        }
        int[] indices = indices(line, start, count);
        IntFunction<Cost> alone = index -> alone(index, sweep.planner()).cost();
        Cost sum = Cost.NONE;
        int batched = 0;
        for (Sweep.Batch batch : sweep.cut(indices, alone)) {
            Task task = new Task(batch.indices, () -> completed(sweep, batch));
            assign(task.indices, task);
            batched += task.indices.length;
            sum = sum.then(new Cost(
                    sweep.cost(batch).seconds() * batch.indices.length,
                    sweep.cost(batch).bytes()));
        }
        List<Integer> rest = new ArrayList<>();
        for (int i = 0; rest.size() < count - batched; i++) {
            if (tasks[indices[i]] == null) {
                rest.add(indices[i]);
            }
        }
        sum = sum.then(Cost.ofTasks(rest.size(), 6, i -> alone.apply(rest.get(i))));
        return new Stretch(sweep, Optional.of(new Cost(sum.seconds() / count, sum.bytes())));
    }

    private void assign(int[] indices, Task task) {
        for (int index : indices) {
            tasks[index] = task;
        }
    }

    /** A point that its batch leaves undecided, such as one near a tie, is computed alone. */
    private List<Answer> completed(Sweep sweep, Sweep.Batch batch) {
        RowPool idle = pools.poll();
        RowPool pool = idle != null ? idle : new RowPool(Math.min(POOL_BYTES, Budget.spareBytes() / Parallel.cores()));
        @Nullable Answer[] decided = sweep.answer(batch, pool);
        pools.add(pool);
        List<Answer> answers = new ArrayList<>(decided.length);
        for (int i = 0; i < decided.length; i++) {
            Answer answer = decided[i];
            answers.add(
                    answer != null
                            ? answer
                            : alone(batch.indices[i], sweep.planner()).run());
        }
        return answers;
    }

    private Plan<Answer> alone(int index, ThermoPlanner planner) {
        Point point = points.point(index);
        return alone(index, planner, wanted -> evaluator.plan(point, wanted, planner));
    }

    /** The plans of the points of a ladder, by their indices. */
    private IntFunction<Plan<Answer>> inLadder(int any, Workload.Ladder ladder) {
        Wanted usual = points.wanted(any);
        Function<Point, Plan<List<Decimal>>> shared =
                located(any, () -> thermal.planOverN(ladder.top(), ladder.line().count(), usual));
        return index -> alone(index, thermal, wanted -> {
            Point point = points.point(index);
            wanted.require(point);
            return wanted.routes().equals(usual.routes()) ? shared.apply(point) : thermal.plan(point, wanted);
        });
    }

    private Plan<Answer> alone(int index, ThermoPlanner planner, Function<Wanted, Plan<List<Decimal>>> plans) {
        Wanted wanted = points.wanted(index);
        Plan<List<Decimal>> plan = located(index, () -> points.alone(index, plans));
        Optional<Plan<Rational>> fraction = wanted.form() == Wanted.Form.FRACTION
                ? Optional.of(located(index, () -> planner.planFraction(points.point(index))))
                : Optional.empty();
        return new Plan<>(
                plan.method(),
                fraction.isPresent() ? plan.cost().then(fraction.get().cost()) : plan.cost(),
                () -> {
                    List<String> values = new ArrayList<>();
                    // The estimate of the whole is from a sample, which may have missed this point.
                    for (Decimal value : located(index, () -> plan.runWithin(budget))) {
                        values.add(value.toString());
                    }
                    if (fraction.isPresent()) {
                        values.set(
                                wanted.quantities().indexOf(Quantity.U),
                                fraction.get().run().toString());
                    }
                    return new Answer(index, values, plan.method());
                });
    }

    private <T> T located(int index, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw points.located(index, refusal);
        }
    }

    /**
     * Computes all points, once. The caller has held {@link #cost} against the budget.
     *
     * @param finish makes a result of an answer, on any thread
     * @param receiver gets the results in their order, from one thread at a time
     */
    public <T> void run(Progress progress, Function<Answer, T> finish, Consumer<List<T>> receiver) {
        progress.expect(points.size());
        Outbox<T> outbox = new Outbox<>(points.size(), receiver);
        for (int start = 0; start < points.size(); ) {
            int first = start;
            start = endOfRound(first);
            List<Integer> open = open(first, start);
            Parallel.map(open.size(), i -> {
                Task task = task(open.get(i));
                if (task.first == open.get(i)) {
                    List<T> results = new ArrayList<>(task.indices.length);
                    for (Answer answer : task.answers.get()) {
                        results.add(finish.apply(answer));
                    }
                    assign(task.indices, Task.DONE);
                    progress.advance(results.size());
                    outbox.put(task.indices, results);
                }
                return task;
            });
            forgetBefore(start);
        }
    }

    /** Without the points that are known to be computed with an earlier one. */
    private List<Integer> open(int start, int end) {
        List<Integer> open = new ArrayList<>();
        for (int index = start; index < end; index++) {
            Task task = tasks[index];
            if (task == null || task.first == index || byLadders) {
                open.add(index);
            }
        }
        return open;
    }

    private int endOfRound(int first) {
        Optional<Stretch> stretch = byLadders ? Optional.empty() : stretch(first);
        if (stretch.isPresent() && stretch.get().sweep.sharedSeconds() > SLOW_SECONDS) {
            stretch.get().sweep.prepare();
            return Math.min(first + LONGEST_STRETCH, points.sweep(first).last() + 1);
        }
        // Of many points the first runs alone, so that all cores can prepare what the rest will share.
        if (first == 0 && points.size() > 64 * Parallel.cores() && tasks[0] == null) {
            return 1;
        }
        return Math.min(
                first + LONGEST_STRETCH,
                points.sweep(Math.min(first + ROUND, points.size()) - 1).last() + 1);
    }

    private void forgetBefore(int index) {
        sweeps.keySet().removeIf(first -> points.sweep(first).last() < index);
        stretches.keySet().removeIf(first -> points.sweep(first).last() < index);
    }

    private Task task(int index) {
        Optional<Workload.Ladder> ladder = byLadders ? ladder(index) : Optional.empty();
        if (ladder.isPresent()) {
            Workload.Line line = ladder.get().line();
            int[] indices = indices(line, 0, line.position() == 0 ? line.count() : 0);
            return new Task(indices, () -> {
                IntFunction<Plan<Answer>> plans = inLadder(index, ladder.get());
                return Parallel.map(indices.length, i -> plans.apply(indices[i]).run());
            });
        }
        // Cutting a stretch makes the tasks of its batches.
        ThermoPlanner planner = byLadders || tasks[index] != null ? thermal : planner(stretch(index));
        Task batch = byLadders ? null : tasks[index];
        return batch != null
                ? batch
                : new Task(
                        new int[] {index}, () -> List.of(alone(index, planner).run()));
    }
}
