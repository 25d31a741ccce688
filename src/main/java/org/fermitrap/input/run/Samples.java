package org.fermitrap.input.run;

import java.util.Arrays;

/** The values of one column. They are kept in pieces, so that growing never needs twice the memory. */
public final class Samples {
    private static final int SHIFT = 12;
    private static final int MASK = (1 << SHIFT) - 1;

    private double[][] pieces = new double[1][];
    private int size;
    private String printed = "";

    public int size() {
        return size;
    }

    /** One of its later values, as it was printed. */
    public String printed() {
        return printed;
    }

    void showPrinted(String cell) {
        printed = cell;
    }

    public double get(int row) {
        return pieces[row >> SHIFT][row & MASK];
    }

    void set(int row, double value) {
        pieces[row >> SHIFT][row & MASK] = value;
    }

    void add(double value) {
        if ((size & MASK) == 0) {
            if (size >> SHIFT == pieces.length) {
                pieces = Arrays.copyOf(pieces, 2 * pieces.length);
            }
            pieces[size >> SHIFT] = new double[MASK + 1];
        }
        set(size++, value);
    }

    void keepFirst(int rows) {
        size = Math.min(size, rows);
    }

    /** Adds a multiple of some rows to an array. */
    public void addTo(double[] sums, int offset, int from, int to, double factor) {
        for (int row = from; row < to; row++) {
            sums[offset + row - from] += factor * get(row);
        }
    }
}
