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
    /** Limb j of point i is sign·rows[j][i]. */
    final double[][] rows;

    final double sign;
    private final int points;
    private final int bits;

    private BallVector(BallVector like, int bits, double sign, Magnitude radius) {
        super(like.top, like.count, like.size, radius);
        this.rows = like.rows;
        this.points = like.points;
        this.sign = sign;
        this.bits = bits;
    }

    private BallVector(int points, int bits, long top, double[][] rows, Magnitude size, Magnitude radius) {
        super(top, rows.length, size, radius);
        this.rows = rows;
        this.points = points;
        this.sign = 1;
        this.bits = bits;
    }

    /** From rows of limbs, which it keeps. Leading rows of zeros are left out. */
    static BallVector of(int points, int bits, long top, double[][] rows, Magnitude radius) {
        for (int first = 0; first < rows.length; first++) {
            double largest = Rows.largest(rows[first], first + 1 < rows.length ? rows[first + 1] : new double[points]);
            // A limb other than zero gives at least this much, and all the lower rows add less than one.
            if (largest >= BASE / 2) {
                return new BallVector(
                        points,
                        bits,
                        top - first,
                        Arrays.copyOfRange(rows, first, rows.length),
                        Magnitude.of(largest + 1, LIMB_BITS * (top - first - 1)),
                        radius);
            }
        }
        return new BallVector(points, bits, 0, new double[0][], Magnitude.ZERO, radius);
    }

    /** Exactly these whole numbers, which are under 2^62 in size. */
    public static BallVector of(long[] values, int bits) {
        double[][] rows = new double[3][values.length];
        for (int i = 0; i < values.length; i++) {
            long rest = values[i];
            for (int j = rows.length - 1; j >= 0; j--) {
                long higher = (rest + (1L << (LIMB_BITS - 1))) >> LIMB_BITS;
                rows[j][i] = (double) (rest - (higher << LIMB_BITS));
                rest = higher;
            }
        }
        return of(values.length, bits, rows.length - 1, rows, Magnitude.ZERO);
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
        return of(
                values.size(), bits, top, rows, radius.plus(Magnitude.powerOfTwo(LIMB_BITS * (top + 1 - rows.length))));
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
        double[][] filled = new double[value.count][points];
        for (int j = 0; j < filled.length; j++) {
            Arrays.fill(filled[j], value.limbs[j]);
        }
        return new BallVector(points, bits, value.top, filled, value.size, value.radius);
    }

    /** Balls that say nothing. */
    public BallVector unknown() {
        return of(points, bits, 0, new double[0][], Magnitude.INFINITE);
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
        double[] values = new double[points];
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
