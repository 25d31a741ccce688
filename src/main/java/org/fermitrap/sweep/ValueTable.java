package org.fermitrap.sweep;

import org.fermitrap.exact.Wanted;

/** A table of quantities of the catalogue, whose values the evaluator can also give without it. */
interface ValueTable extends Tabulation {
    Grid grid();

    /** What it holds at a point of the grid. */
    Wanted wanted(int point);
}
