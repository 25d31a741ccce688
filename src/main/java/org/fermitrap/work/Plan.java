package org.fermitrap.work;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A computation that has been checked and priced, but not started.
 *
 * @param method the route that it takes, as the output names it
 */
public record Plan<T>(String method, Cost cost, Supplier<T> work) {
    public T run() {
        return work.get();
    }

    /** The same work, with its result in another form. */
    public <R> Plan<R> map(Function<T, R> change) {
        return new Plan<>(method, cost, () -> change.apply(run()));
    }

    /** Runs it, unless it is past the budget. */
    public T runWithin(Budget budget) {
        budget.require(cost);
        return run();
    }

    /** The results of several plans one after another, under the method of the first. */
    public static <T> Plan<List<T>> joined(List<Plan<List<T>>> parts) {
        return new Plan<>(
                parts.get(0).method,
                parts.stream().map(Plan::cost).reduce(Cost.NONE, Cost::then),
                () -> parts.stream().flatMap(part -> part.run().stream()).toList());
    }
}
