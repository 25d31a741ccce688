package org.fermitrap.arith.modular;

/**
 * The T odd powers ψ^(2j+1) of a root of unity ψ of order 2T, laid out as rows of {@link #LANES} points, and
 * interpolation from them.
 *
 * <p>Every point has an order divisible by 2·LANES, so none of its first 511 powers is 1. The number of rows is
 * arbitrary, which is what makes suitable small primes plentiful. The transform is two dense passes (Cooley and Tukey's
 * split into rows and lanes), a few percent of the work of producing the values.
 */
public final class OddPointGrid {
    public static final int LANES = 256;
    /** The products that interpolation sums between reductions, with one to spare for the carried value. */
    public static final int TERMS_PER_REDUCTION = 65;

    private final PrimeField field;
    private final int rows;
    private final long root;
    private final long inverseRoot;

    /** The prime must be 1 modulo 2·LANES·rows. */
    public OddPointGrid(PrimeField field, int rows) {
        this.field = field;
        this.rows = rows;
        root = field.rootOfUnity(2 * LANES * rows);
        inverseRoot = field.inverse(root);
    }

    /** The order 2T of ψ. */
    public int order() {
        return 2 * LANES * rows;
    }

    /** (1 − ψ^e)^(−power) for every exponent e but 0. A float holds a reduced lane exactly, in half the cache. */
    public float[] inversePowersOfGaps(int power) {
        float[] table = new float[order()];
        double[] gaps = new double[LANES];
        double[] powers = field.powers(root, LANES);
        double step = field.centred(field.pow(root, LANES));
        for (int row = 0; row < 2 * rows; row++) {
            subtractFromOne(powers, gaps);
            narrow(field.pow(gaps, field.prime() - 1 - power), table, row * LANES);
            field.scale(powers, step);
        }
        return table;
    }

    private static void subtractFromOne(double[] from, double[] to) {
        for (int i = 0; i < from.length; i++) {
            to[i] = 1 - from[i];
        }
    }

    private static void narrow(double[] from, float[] to, int offset) {
        for (int i = 0; i < from.length; i++) {
            to[offset + i] = (float) from[i];
        }
    }

    /**
     * The coefficients of b^lowest to b^(lowest + count − 1), each times {@code factor}, of the polynomial that has no
     * others and takes {@code values[j / LANES][j % LANES]} at ψ^(2j+1).
     */
    public int[] interpolate(double[][] values, int lowest, int count, long factor) {
        int points = LANES * rows;
        // With ω = ψ², the coefficient of b^e is ψ^(−e)/T · Σ_j value_j·ω^(−je), and the sum has period T in e.
        double[][] twisted = new double[LANES][rows];
        Powers weights = new Powers(2 * LANES, rows);
        Powers twiddles = new Powers(2, LANES);
        for (int row = 0; row < rows; row++) {
            double[] sums = combine(values, weights.next());
            field.multiply(sums, twiddles.next());
            scatter(sums, twisted, row);
        }
        weights = new Powers(2 * rows, LANES);
        double[] scales = field.powers(inverseRoot, rows);
        field.scale(scales, field.centred(field.times(factor, field.inverse(points))));
        double scaleStep = field.centred(field.pow(inverseRoot, rows));
        int[] coefficients = new int[count];
        for (int lane = 0; lane < LANES; lane++) {
            double[] sums = combine(twisted, weights.next());
            field.multiply(sums, scales);
            field.scale(scales, scaleStep);
            unwrap(sums, rows * lane, lowest, coefficients);
        }
        return coefficients;
    }

    private static void scatter(double[] column, double[][] matrix, int index) {
        for (int i = 0; i < column.length; i++) {
            matrix[i][index] = column[i];
        }
    }

    /** Sum i belongs to the one power in range that equals first + i modulo T; each whole turn is a factor ψ^T = −1. */
    private void unwrap(double[] sums, int first, int lowest, int[] coefficients) {
        int points = LANES * rows;
        for (int i = 0; i < sums.length; i++) {
            int index = Math.floorMod(first + i - lowest, points);
            if (index < coefficients.length) {
                coefficients[index] = field.lifted((lowest + index) / points % 2 == 0 ? sums[i] : -sums[i]);
            }
        }
    }

    /** The rows of the matrix ψ^(−step·row·i), one after the other in the same array. */
    private final class Powers {
        private final double[] ratios;
        private final double[] row;

        Powers(int step, int length) {
            ratios = field.powers(field.pow(inverseRoot, step), length);
            row = field.powers(field.pow(root, step), length);
        }

        double[] next() {
            field.multiply(row, ratios);
            return row;
        }
    }

    /** Σ_i weights[i]·vectors[i], reduced. */
    private double[] combine(double[][] vectors, double[] weights) {
        double[] sum = new double[vectors[0].length];
        for (int i = 0; i < vectors.length; i += 2) {
            boolean paired = i + 1 < vectors.length;
            addMultiples(sum, vectors[i], weights[i], vectors[paired ? i + 1 : i], paired ? weights[i + 1] : 0);
            if ((i + 2) % (TERMS_PER_REDUCTION - 1) == 0) {
                field.reduce(sum);
            }
        }
        field.reduce(sum);
        return sum;
    }

    private static void addMultiples(double[] sum, double[] a, double aWeight, double[] b, double bWeight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * aWeight + b[i] * bWeight;
        }
    }
}
