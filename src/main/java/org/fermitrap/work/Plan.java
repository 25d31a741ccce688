package org.fermitrap.work;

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
}
