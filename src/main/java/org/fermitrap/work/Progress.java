package org.fermitrap.work;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/** Counts the steps of long work, for a display to read from another thread. */
public final class Progress {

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

    public void advance(long steps) {
        done.addAndGet(steps);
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
}
