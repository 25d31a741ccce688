package org.fermitrap.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on all cores.
 *
 * <p>Unlike a parallel stream it starts tasks in order and stops at a failure, so the failure reported is always that
 * of the lowest number. A call from inside a task runs on that task's thread.
 */
public final class Parallel {
    private static final ThreadLocal<Boolean> INSIDE_TASK = new ThreadLocal<>();

    private static final int MANY_A_CORE = 64;

    private Parallel() {}

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The cores that work begun on this thread would get. */
    public static int freeCores() {
        return INSIDE_TASK.get() != null ? 1 : cores();
    }

    /** The results of tasks 0 to {@code count} − 1, in that order. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        int threads = Math.min(count, freeCores());
        List<T> results = new ArrayList<>(count);
        if (threads <= 1) {
            for (int i = 0; i < count; i++) {
                results.add(task.apply(i));
            }
            return results;
        }
        Batch<T> batch = new Batch<>(count, task);
        batch.runOn(threads);
        for (int i = 0; i < count; i++) {
            results.add(batch.results.get(i));
        }
        return results;
    }

    /**
     * As {@link #map}, but hands over each result as soon as it and all before it are there, and keeps none. Of many
     * tasks the first runs alone, so that all cores can prepare what the rest will share.
     */
    public static <T> void inOrder(int count, IntFunction<T> task, Consumer<T> receiver) {
        if (count == 1) {
            receiver.accept(task.apply(0));
            return;
        }
        Sequencer<T> sequencer = new Sequencer<>(receiver);
        int alone = count > MANY_A_CORE * cores() ? 1 : 0;
        map(alone, index -> sequencer.put(index, task.apply(index)));
        map(count - alone, index -> sequencer.put(alone + index, task.apply(alone + index)));
    }

    private static final class Sequencer<T> {
        private final Consumer<T> receiver;
        private final Map<Integer, T> early = new HashMap<>();
        private int next;

        Sequencer(Consumer<T> receiver) {
            this.receiver = receiver;
        }

        /** Gives whether all that were put have gone. Nothing goes after one that the receiver failed on. */
        synchronized boolean put(int index, T result) {
            early.put(index, result);
            for (T ready = early.remove(next); ready != null; ready = early.remove(++next)) {
                receiver.accept(ready);
            }
            return early.isEmpty();
        }
    }

    private static final class Batch<T> implements Runnable {
        private final IntFunction<T> task;
        private final AtomicReferenceArray<T> results;
        private final AtomicInteger next = new AtomicInteger();
        private volatile int firstFailed = Integer.MAX_VALUE;
        private volatile @Nullable Throwable failure;

        Batch(int count, IntFunction<T> task) {
            this.task = task;
            this.results = new AtomicReferenceArray<>(count);
        }

        void runOn(int threads) {
            List<Thread> helpers = new ArrayList<>();
            for (int i = 1; i < threads; i++) {
                Thread helper = new Thread(this, "fermitrap-" + i);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            run();
            try {
                for (Thread helper : helpers) {
                    helper.join();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while waiting for a result", e);
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }

        @Override
        public void run() {
            INSIDE_TASK.set(true);
            int index = next.getAndIncrement();
            try {
                for (; index < Math.min(results.length(), firstFailed); index = next.getAndIncrement()) {
                    results.set(index, task.apply(index));
                }
            } catch (RuntimeException | Error e) {
                fail(index, e);
            } finally {
                INSIDE_TASK.remove();
            }
        }

        private synchronized void fail(int index, Throwable cause) {
            if (index < firstFailed) {
                firstFailed = index;
                failure = cause;
            }
        }
    }
}
