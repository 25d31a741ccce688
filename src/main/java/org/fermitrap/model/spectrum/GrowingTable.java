package org.fermitrap.model.spectrum;

import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** The levels of a spectrum, listed as far as anybody has asked. */
final class GrowingTable {
    private final DoubleFunction<LevelTable> listing;
    private final double growth;
    private volatile LevelTable table;
    private double reach;

    /**
     * From the table of a first reach.
     *
     * @param growth the factor on the reach that about doubles the states
     * @param listing gives the table for a reach, which is the quanta that it lists up to, or a little more
     */
    GrowingTable(LevelTable first, double reach, double growth, DoubleFunction<LevelTable> listing) {
        table = first;
        this.reach = reach;
        this.growth = growth;
        this.listing = listing;
    }

    /** A table with more than that many levels. */
    LevelTable through(long level) {
        LevelTable current = table;
        return current.size() > level ? current : grown(candidate -> candidate.size() > level, 0);
    }

    /** A table that has a level with at least these quanta. */
    LevelTable beyond(double quanta) {
        Predicate<LevelTable> enough = candidate -> candidate.roughQuanta(candidate.size() - 1) >= quanta;
        LevelTable current = table;
        return enough.test(current) ? current : grown(enough, 1.05 * quanta);
    }

    private synchronized LevelTable grown(Predicate<LevelTable> enough, double leastReach) {
        while (!enough.test(table)) {
            double next = Math.max(leastReach, reach * growth);
            table = listing.apply(next);
            reach = next;
        }
        return table;
    }
}
