package org.fermitrap.arith;

import java.util.function.LongPredicate;

/** Finds where a condition on whole numbers turns true. */
public final class Bisection {
    private Bisection() {}

    /** The first number below {@code end} from which it holds, or else the end. No number past twice that is tried. */
    public static long first(long end, LongPredicate holds) {
        long failing = -1;
        long holding = 0;
        while (holding < end && !holds.test(holding)) {
            failing = holding;
            holding = holding >= end / 2 ? end : 2 * holding + 1;
        }
        while (holding - failing > 1) {
            long middle = failing + (holding - failing) / 2;
            if (holds.test(middle)) {
                holding = middle;
            } else {
                failing = middle;
            }
        }
        return holding;
    }
}
