package org.fermitrap.work;

import java.util.function.IntFunction;

/**
 * An estimate of what a computation takes. It steers choices and refusals, never a digit.
 *
 * @param seconds time on one core
 * @param bytes peak heap
 */
public record Cost(double seconds, double bytes) {
    public static final Cost NONE = new Cost(0, 0);

    /** This work followed by other work that can reuse its memory. */
    public Cost then(Cost next) {
        return new Cost(seconds + next.seconds, Math.max(bytes, next.bytes));
    }

    /** This work done {@code count} times, on as many cores as it can fill. */
    public Cost repeated(double count) {
        return new Cost(seconds * count, bytes * Math.min(Math.max(count, 1), Parallel.cores()));
    }

    /** This work with more memory held throughout. */
    public Cost holding(double moreBytes) {
        return new Cost(seconds, bytes + moreBytes);
    }

    /** The cost of {@code count} tasks, from a sample that is small enough to estimate at once. */
    public static Cost ofTasks(int count, IntFunction<Cost> task) {
        return ofTasks(count, 48, task);
    }

    /** The same from at most so many samples. */
    public static Cost ofTasks(int count, int mostSamples, IntFunction<Cost> task) {
        int samples = Math.min(count, mostSamples);
        Cost sum = NONE;
        for (int i = 0; i < samples; i++) {
            // Golden-ratio steps cannot fall in step with the axes of a grid; the ends are the usual extremes.
            int spread = i == 1 ? count - 1 : (int) (i * 0.6180339887498949 % 1 * count);
            sum = sum.then(task.apply(samples == count ? i : spread));
        }
        return new Cost(sum.seconds / Math.max(samples, 1), sum.bytes).repeated(count);
    }
}
