package org.fermitrap.arith.vector;

import java.util.Arrays;

/**
 * The rows of one batch after another, on one thread. A fresh row costs more in page faults and cache misses than in
 * arithmetic, so those of a finished batch serve the next.
 */
public final class RowPool {
    /** For vectors that belong to no batch. It keeps no row, and so any thread may use it. */
    static final RowPool NONE = new RowPool(0);

    private final int mostDoubles;
    private double[][] rows = new double[0][];
    private int length;
    private int kept;
    private int used;

    /** Counts the batches, so that a vector that has outlived its rows is caught. */
    int batch;

    /** It keeps rows of at most so many bytes in all. */
    public RowPool(double bytes) {
        mostDoubles = (int) (bytes / Double.BYTES);
    }

    /** Begins a batch with these balls. No vector of an earlier batch may be used any more. */
    public BallVector begin(BallVector first) {
        batch++;
        used = 0;
        if (first.points() != length) {
            length = first.points();
            rows = new double[mostDoubles / (length + 4)][];
            kept = 0;
        }
        return first.in(this);
    }

    /** Zeros. */
    double[] take(int points) {
        if (points != length || used == rows.length) {
            return new double[points];
        }
        if (used == kept) {
            rows[kept++] = new double[points];
        } else {
            Arrays.fill(rows[used], 0);
        }
        return rows[used++];
    }

    /** Takes back the row that it gave last, if this is that one. */
    void giveBack(double[] row) {
        if (used > 0 && rows[used - 1] == row) {
            used--;
        }
    }
}
