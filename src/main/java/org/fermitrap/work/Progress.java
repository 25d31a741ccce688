package org.fermitrap.work;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Counts the steps of long work, for a display to read from another thread. */
public final class Progress {
    /** Cores idle while the last task of a batch ends, so a batch has several for each. */
    private static final int TASKS_A_CORE = 8;

    private static final int MOST_IN_BATCH = 8192;
    private static final long BATCH_NANOS = 500_000_000;

    private final AtomicLong expected = new AtomicLong();
    private final AtomicLong done = new AtomicLong();

    public long expected() {
        return expected.get();
    }

    public long done() {
        return done.get();
    }

    public void expect(long steps) {
        expected.addAndGet(steps);
    }

    /** Counts the step that gave this result, and passes the result on. */
    public <T> T step(T result) {
        done.incrementAndGet();
        return result;
    }

    /** {@link Parallel#map}, with each task counted as a step. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        expect(count);
        return Parallel.map(count, index -> step(task.apply(index)));
    }

    /**
     * As {@link #map}, handing over the results in their order about once a second. Of many tasks the first runs alone,
     * so that all cores can prepare what the rest will share.
     */
    public <T> void inBatches(int count, IntFunction<T> task, Consumer<List<T>> batches) {
        expect(count);
        int least = TASKS_A_CORE * Parallel.cores();
        int size = count > least * TASKS_A_CORE ? 1 : least;
        for (int done = 0; done < count; ) {
            int first = done;
            int length = Math.min(size, count - done);
            long start = System.nanoTime();
            batches.accept(Parallel.map(length, index -> step(task.apply(first + index))));
            done += length;
            size = Math.max(least, System.nanoTime() - start < BATCH_NANOS ? Math.min(2 * size, MOST_IN_BATCH) : size);
        }
    }
}
