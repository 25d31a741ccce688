package org.fermitrap.arith.vector;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;

/**
 * One ball for each of a few hundred points. All share one exponent and one radius, so the points should be alike in
 * size: one that is 2^k smaller than the largest has k bits fewer. Immutable.
 *
 * <p>A result has the precision of the vector that it was asked of, counted from its largest point.
 */
public final class BallVector extends Limbs {
    static final double[][] NO_ROWS = {};

    /** Limb j of point i is sign·rows[j][i]. */
    final double[][] rows;

    final double sign;
    private final int points;
    private final int bits;

    /** Where results get their rows, and the batch of that pool to which these belong. */
    final RowPool pool;

    private final int batch;

    private BallVector(BallVector like, int bits, double sign, Magnitude radius) {
        super(like.top, like.count, like.size, radius);
        this.rows = like.rows;
        this.points = like.points;
        this.sign = sign;
        this.bits = bits;
        this.pool = like.pool;
        this.batch = like.batch;
    }

    private BallVector(
            RowPool pool, int points, int bits, long top, double[][] rows, Magnitude size, Magnitude radius) {
        super(top, rows.length, size, radius);
        this.rows = rows;
        this.points = points;
        this.sign = 1;
        this.bits = bits;
        this.pool = pool;
        this.batch = pool.batch;
    }

    private static BallVector zeros(int points, int bits) {
        return new BallVector(RowPool.NONE, points, bits, 0, NO_ROWS, Magnitude.ZERO, Magnitude.ZERO);
    }

    /**
     * Other balls at as many points, from the first so many rows of limbs, which it keeps. Leading rows of zeros are
     * left out.
     */
    BallVector with(long highest, double[][] limbs, int length, Magnitude error) {
        for (int first = 0; first < length; first++) {
            double largest = Rows.largest(limbs[first], first + 1 < length ? limbs[first + 1] : row());
            // A limb other than zero gives at least this much, and all the lower rows add less than one.
            if (largest >= BASE / 2) {
                return new BallVector(
                        pool,
                        points,
                        bits,
                        highest - first,
                        Arrays.copyOfRange(limbs, first, length),
                        Magnitude.of(largest + 1, LIMB_BITS * (highest - first - 1)),
                        error);
            }
        }
        return new BallVector(pool, points, bits, 0, NO_ROWS, Magnitude.ZERO, error);
    }

    /** The same balls, whose results take their rows from this pool. They must own their rows. */
    BallVector in(RowPool other) {
        return sign > 0
                ? new BallVector(other, points, bits, top, rows, size, radius)
                : negate().in(other).negate();
    }

    /** A row of zeros for a result. */
    double[] row() {
        return pool.take(points);
    }

    void requireOwnRows() {
        if (batch != pool.batch) {
            throw new IllegalStateException("a vector was kept past its batch");
        }
    }

    /** Exactly these whole numbers, which are under 2^62 in size. */
    public static BallVector of(long[] values, int bits) {
        double[][] rows = {Rows.limbs(values, 2), Rows.limbs(values, 1), Rows.limbs(values, 0)};
        Rows.carry(rows[2], rows[1]);
        Rows.carry(rows[1], rows[0]);
        return zeros(values.length, bits).with(rows.length - 1, rows, rows.length, Magnitude.ZERO);
    }

    /** Each point has one of these balls, to this precision. */
    public static BallVector of(List<BallConstant> values, int bits) {
        long top = Long.MIN_VALUE;
        Magnitude radius = Magnitude.ZERO;
        for (BallConstant value : values) {
            top = Math.max(top, value.top);
            radius = radius.isLessThan(value.radius) ? value.radius : radius;
        }
        double[][] rows = new double[bits / LIMB_BITS + 3][values.size()];
        for (int point = 0; point < values.size(); point++) {
            BallConstant value = values.get(point);
            for (int j = 0; j < value.count && top - value.top + j < rows.length; j++) {
                rows[(int) (top - value.top) + j][point] = value.limbs[j];
            }
        }
        // The limbs that are left out add up to less than one unit of the last row.
        return zeros(values.size(), bits)
                .with(top, rows, rows.length, radius.plus(Magnitude.powerOfTwo(LIMB_BITS * (top + 1 - rows.length))));
    }

    public int points() {
        return points;
    }

    public int bits() {
        return bits;
    }

    /** The same balls, whose results will have this precision. */
    public BallVector withBits(int precision) {
        return new BallVector(this, precision, sign, radius);
    }

    public BallVector widen(Magnitude error) {
        return new BallVector(this, bits, sign, radius.plus(error));
    }

    BallVector midpoint() {
        return new BallVector(this, bits, sign, Magnitude.ZERO);
    }

    public BallVector negate() {
        return new BallVector(this, bits, -sign, radius);
    }

    /** This value at as many points. */
    public BallVector filled(BallConstant value) {
        double[][] filled = new double[value.count][];
        for (int j = 0; j < filled.length; j++) {
            filled[j] = row();
            Arrays.fill(filled[j], value.limbs[j]);
        }
        return new BallVector(pool, points, bits, value.top, filled, value.size, value.radius);
    }

    /** Balls that say nothing. */
    public BallVector unknown() {
        return with(0, NO_ROWS, 0, Magnitude.INFINITE);
    }

    /** An empty sum at these points and this precision. */
    public VectorSum sum() {
        return new VectorSum(this);
    }

    public BallVector times(Limbs factor) {
        return sum().add(this, factor).total();
    }

    public BallVector plus(Limbs term) {
        return sum().add(this).add(term).total();
    }

    public BallVector minus(BallVector term) {
        return plus(term.negate());
    }

    /** this·factor + term. */
    public BallVector timesPlus(Limbs factor, Limbs term) {
        return sum().add(this, factor).add(term).total();
    }

    /** For a power that is not negative. */
    public BallVector pow(long power) {
        BallVector result = power == 0 ? filled(BallConstant.ONE) : this;
        for (long bit = Long.highestOneBit(power) >> 1; bit > 0; bit >>= 1) {
            result = result.times(result);
            result = (power & bit) == 0 ? result : result.times(this);
        }
        return result;
    }

    /** About each midpoint, in units of the highest limb. */
    double[] leading() {
        double[] values = row();
        double weight = sign;
        // The lower rows would underflow.
        for (int j = 0; j < Math.min(count, 40); j++, weight /= BASE) {
            Rows.addMultiple(values, weight, rows[j]);
        }
        return values;
    }

    /** If positive, no number in any ball is smaller. The margins outweigh the rounding in {@link #leading}. */
    public double least() {
        double least = Double.POSITIVE_INFINITY;
        for (double value : leading()) {
            least = Math.min(least, value);
        }
        return Math.abs(top) > 30 || least < 0x1p-200 || radius.ceilingExponent() > 900
                ? 0
                : least * (1 - 0x1p-40) * Magnitude.twoTo(LIMB_BITS * top)
                        - Magnitude.twoTo(Math.max(-1000, radius.ceilingExponent()));
    }

    /** The ball of one point. */
    public Ball at(int point) {
        BigInteger mantissa = BigInteger.ZERO;
        for (double[] row : rows) {
            mantissa = mantissa.shiftLeft(LIMB_BITS).add(BigInteger.valueOf((long) (sign * row[point])));
        }
        return new Ball(mantissa, LIMB_BITS * (top + 1 - count), radius);
    }
}
