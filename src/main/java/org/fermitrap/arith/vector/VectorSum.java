package org.fermitrap.arith.vector;

import java.util.Arrays;
import org.fermitrap.arith.Magnitude;

/**
 * A sum of products of balls, which is the one operation of {@link BallVector}.
 *
 * <p>It is long multiplication without the columns that lie below the precision, or far below the radius. So a small
 * term costs few products, and so does a value that has lost bits by cancellation. All that is kept is exact.
 */
public final class VectorSum {
    /** A column is carried once it holds this many products of limbs. With two more and a limb, it is under 2^53. */
    private static final int MOST_PRODUCTS = 125;

    /** What is left out may widen the radius of the operands by a part in 2^this. */
    private static final int BELOW_RADIUS = 8;

    /**
     * For each limb of one factor, its products with the other that lie below the last column add up to at most
     * 2^23·(2^23 + 1)/2^24 units of that column.
     */
    private static final double LOST_BY_LIMB = 0x1p22 + 1;

    private final BallVector like;
    private BallVector[] left = new BallVector[2];
    private Limbs[] right = new Limbs[2];
    private int terms;

    private final Magnitude.ProductSum size = new Magnitude.ProductSum();
    private final Magnitude.ProductSum radius = new Magnitude.ProductSum();

    /** The columns that the products of limbs reach. */
    private long highest = Long.MIN_VALUE;

    private long lowest = Long.MAX_VALUE;

    /** Of the shorter factor, over all terms. */
    private long limbs;

    VectorSum(BallVector like) {
        this.like = like;
    }

    public VectorSum add(Limbs term) {
        return term instanceof BallVector vector
                ? add(vector, BallConstant.ONE)
                : add(like.filled(BallConstant.ONE), term);
    }

    public VectorSum add(BallVector a, Limbs b) {
        a.requireOwnRows();
        if (b instanceof BallVector vector) {
            vector.requireOwnRows();
        }
        size.add(a.size, b.size);
        radius.add(a.size, b.radius).add(b.size, a.radius).add(a.radius, b.radius);
        if (a.count > 0 && b.count > 0) {
            if (terms == left.length) {
                left = Arrays.copyOf(left, 4 * terms);
                right = Arrays.copyOf(right, 4 * terms);
            }
            left[terms] = a;
            right[terms++] = b;
            highest = Math.max(highest, a.top + b.top);
            lowest = Math.min(lowest, a.top + b.top + 2 - a.count - b.count);
            limbs += Math.min(a.count, b.count);
        }
        return this;
    }

    public BallVector total() {
        Magnitude error = radius.total();
        if (terms == 0 || !error.isFinite()) {
            return like.with(0, BallVector.NO_ROWS, 0, error);
        }
        long ceiling = size.total().ceilingExponent();
        // The last column is then too rough to keep, which loses as much as two more limbs do.
        double lost = LOST_BY_LIMB * (double) (limbs + 2);
        long allowed = Math.max(ceiling - like.bits(), error.ceilingExponent() - BELOW_RADIUS);
        long last = Math.max(lowest, Math.floorDiv(allowed - Math.getExponent(lost) - 1, Limbs.LIMB_BITS));
        // The sum and what is lost each stay under 2^22 units of the first column, so that it is a limb too.
        long top = Math.max(
                Math.max(highest, Math.floorDiv(ceiling + 1, Limbs.LIMB_BITS)), last > lowest ? last + 2 : last);
        double[][] columns = columns(top, (int) (top - last + 1));
        if (last == lowest) {
            return like.with(top, columns, columns.length, error);
        }
        like.pool.giveBack(columns[columns.length - 1]);
        return like.with(top, columns, columns.length - 1, error.plus(Magnitude.of(lost, Limbs.LIMB_BITS * last)));
    }

    /** The highest first, with all carries done. */
    private double[][] columns(long top, int count) {
        double[][] columns = new double[count][];
        for (int column = 0; column < count; column++) {
            columns[column] = like.row();
        }
        int[] loads = new int[count];
        for (int term = 0; term < terms; term++) {
            long skipped = top - left[term].top - right[term].top;
            if (skipped < count) {
                multiply(left[term], right[term], columns, (int) skipped, loads);
            }
        }
        for (int column = count - 1; column > 0; column--) {
            Rows.carry(columns[column], columns[column - 1]);
        }
        return columns;
    }

    /** The product starts in the column {@code first}. A column's load counts its products since it was carried. */
    private static void multiply(BallVector a, Limbs b, double[][] columns, int first, int[] loads) {
        for (int diagonal = Math.min(columns.length - first, a.count + b.count - 1) - 1; diagonal >= 0; diagonal--) {
            int column = first + diagonal;
            int end = Math.min(diagonal + 1, a.count);
            for (int from = Math.max(0, diagonal - b.count + 1); from < end; ) {
                ProductLoop loop = ProductLoop.of(b, end - from);
                loop.add(columns[column], a, from, b, diagonal - from);
                from += loop.products;
                loads[column] += loop.products;
                relieve(columns, column, loads);
            }
        }
    }

    /** A carry counts as a product in the column above. The first column never outgrows the sum of the sizes. */
    private static void relieve(double[][] columns, int from, int[] loads) {
        for (int column = from; loads[column] >= MOST_PRODUCTS; ) {
            loads[column] = 0;
            if (column > 0) {
                Rows.carry(columns[column], columns[column - 1]);
                loads[--column]++;
            }
        }
    }
}
