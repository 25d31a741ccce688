package org.fermitrap.work;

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

    /** Runs it, unless it is past the budget. */
    public T runWithin(Budget budget) {
        budget.require(cost);
        return run();
    }
}
