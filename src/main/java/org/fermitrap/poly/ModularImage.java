package org.fermitrap.poly;

import java.util.Arrays;
import org.fermitrap.arith.modular.OddPointGrid;
import org.fermitrap.arith.modular.PrimeField;

/**
 * z_N modulo one prime. The scalar recurrence runs on a whole row of points at once.
 *
 * <p>It is written for y_n = ξ^n·Y_n, which takes the signs out of the sum: n·y_n = ξg Σ_k h_k·y_(n−k), with
 * h_k = (1 − b^k)^(−d). Then z_N = ξ^N·y_N / Π h_k.
 */
final class ModularImage {
    /** Sums that advance together, so that each y and h is fetched into the first-level cache once for all of them. */
    private static final int BLOCK = 8;

    private final ReducedPartition z;
    private final PrimeField field;
    private final int rows;
    private final OddPointGrid grid;
    private final float[] cycleTable;
    private final double[] stepFactors;
    private final double[][] h;
    private final double[][] y;

    ModularImage(ReducedPartition z, PrimeField field, int rows) {
        this.z = z;
        this.field = field;
        this.rows = rows;
        grid = new OddPointGrid(field, rows);
        cycleTable = grid.inversePowersOfGaps(z.dimensions());
        // Steps go in pairs, so there is room for one past N.
        h = new double[z.particles() + 2][OddPointGrid.LANES];
        y = new double[z.particles() + 2][OddPointGrid.LANES];
        stepFactors = new double[z.particles() + 2];
        stepFactors[0] = 1;
        for (int n = 1; n < stepFactors.length; n++) {
            stepFactors[n] = field.centred(field.times((long) z.xi() * z.spinStates(), field.inverse(n)));
        }
    }

    /** The coefficients from the lowest power up, each times {@code weight}. */
    int[] coefficients(long weight) {
        double[][] values = new double[rows][];
        for (int row = 0; row < rows; row++) {
            values[row] = valuesOfRow(row);
        }
        return grid.interpolate(
                values, z.lowestPower(), z.length(), field.times(weight, field.pow(z.xi(), z.particles())));
    }

    private double[] valuesOfRow(int row) {
        int last = z.particles();
        int order = grid.order();
        double[] product = new double[OddPointGrid.LANES];
        Arrays.fill(product, 1);
        for (int k = 1; k <= last; k++) {
            gather(h[k], (int) (k * (2L * row * OddPointGrid.LANES + 1) % order), 2 * k % order);
            field.multiply(product, h[k]);
        }
        for (int n = 0; n < y.length; n++) {
            Arrays.fill(y[n], n == 0 ? 1 : 0);
        }
        for (int first = 0; first <= last; first += BLOCK) {
            advance(first, Math.min(first + BLOCK, last + 1));
        }
        double[] values = field.pow(product, field.prime() - 2);
        field.multiply(values, y[last]);
        return values;
    }

    private void gather(double[] lanes, int first, int step) {
        float[] table = cycleTable;
        int back = step - table.length;
        int index = first;
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = table[index];
            index += back;
            index += index >> 31 & table.length;
        }
    }

    /** Completes y_n for first ≤ n &lt; end. */
    private void advance(int first, int end) {
        for (int j = 0; j < first; j += 2) {
            for (int n = first; n < end; n += 2) {
                addPair(n, j);
            }
        }
        for (int n = first; n < end; n += 2) {
            for (int j = first; j < n; j += 2) {
                addPair(n, j);
            }
            finish(n);
            addProduct(y[n + 1], h[1], y[n]);
            finish(n + 1);
        }
    }

    private void finish(int n) {
        field.reduce(y[n]);
        field.scale(y[n], stepFactors[n]);
    }

    /** Adds the terms in y_j and y_(j+1) to sums n and n + 1. */
    private void addPair(int n, int j) {
        addTwoByTwo(y[n], y[n + 1], y[j], y[j + 1], h[n - j - 1], h[n - j], h[n - j + 1]);
    }

    /** The largest loop body that HotSpot 17 still vectorises. */
    private static void addTwoByTwo(
            double[] even, double[] odd, double[] y0, double[] y1, double[] below, double[] middle, double[] above) {
        for (int i = 0; i < even.length; i++) {
            double first = y0[i];
            double second = y1[i];
            double low = below[i];
            double shared = middle[i];
            double high = above[i];
            even[i] += first * shared + second * low;
            odd[i] += first * high + second * shared;
        }
    }

    private static void addProduct(double[] sum, double[] a, double[] b) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i];
        }
    }
}
