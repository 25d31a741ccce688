package org.fermitrap.arith.vector;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;

/** Functions of a {@link BallVector}. Where one point is outside the domain, nothing is known at any. */
public final class VectorFunctions {
    /** A guess from doubles is good to this many bits. */
    private static final int GUESS_BITS = 46;

    /** Keeps every exponent far inside a long. */
    private static final int LARGEST_ARGUMENT_EXPONENT = 44;

    private static final Map<Integer, BallConstant[]> INVERSE_FACTORIALS = new ConcurrentHashMap<>();

    private VectorFunctions() {}

    /** A power of two that is at least these bits, so that few sets of constants serve all precisions. */
    public static int sharedBits(int bits) {
        return Math.max(512, 2 * Integer.highestOneBit(bits + Long.SIZE));
    }

    public static BallVector inverse(BallVector x) {
        return inverseRoot(x, false);
    }

    /** 1/√x. */
    public static BallVector inverseSquareRoot(BallVector x) {
        return inverseRoot(x, true);
    }

    /**
     * Newton's method. For a guess g and δ = 1 − x·g^n, x^(−1/n) = g(1 + δ/n) within 2|g|δ², where |δ| ≤ ½. A square
     * root also needs g &gt; 0.
     */
    private static BallVector inverseRoot(BallVector x, boolean square) {
        double[] values = x.leading();
        for (int i = 0; i < values.length; i++) {
            values[i] = 1 / (square ? Math.sqrt(values[i] * (x.top % 2 == 0 ? 1 : Limbs.BASE)) : values[i]);
        }
        int spread = spread(values);
        BallVector guess = guess(x, values, square ? -Math.floorDiv(x.top, 2) : -x.top, spread);
        for (int reached = 2 * GUESS_BITS; ; reached = 2 * reached - 4) {
            BallVector g = guess.withBits(Math.min(x.bits(), reached + (square ? 4 : 2) * spread + 4));
            BallVector miss = (square ? g.times(g) : g).negate().timesPlus(x, BallConstant.ONE);
            Magnitude size = miss.upper();
            if (!size.isLessThan(Magnitude.powerOfTwo(-1)) || (square && g.least() <= 0)) {
                return x.unknown();
            }
            BallVector better = g.timesPlus(square ? miss.times(BallConstant.HALF) : miss, g);
            if (reached >= x.bits()) {
                return better.widen(g.upper().times(size).times(size).shift(1));
            }
            guess = better.midpoint();
        }
    }

    /** About the bits between the largest and the smallest. */
    private static int spread(double[] values) {
        int least = Double.MAX_EXPONENT + 1;
        int most = Double.MIN_EXPONENT - 1;
        for (double value : values) {
            least = Math.min(least, Math.getExponent(value));
            most = Math.max(most, Math.getExponent(value));
        }
        return most - least + 1;
    }

    /** Points near values·2^(24·power), with no radius; zeros if any value is not finite. It overwrites the values. */
    private static BallVector guess(BallVector like, double[] values, long power, int spread) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        int top = Math.floorDiv(Math.max(-900, Math.getExponent(sum)) + 2, Limbs.LIMB_BITS);
        double[][] rows = new double[sum < 0x1p900 ? (GUESS_BITS + 10 + spread) / Limbs.LIMB_BITS + 2 : 0][];
        for (int j = 0; j < rows.length; j++) {
            rows[j] = wholeParts(like.row(), values, j == 0 ? Math.scalb(1.0, -Limbs.LIMB_BITS * top) : Limbs.BASE);
        }
        return like.with(power + top, rows, rows.length, Magnitude.ZERO);
    }

    /** Scales the values, and leaves only their fractions in them. */
    private static double[] wholeParts(double[] wholes, double[] values, double scale) {
        for (int i = 0; i < values.length; i++) {
            wholes[i] = Math.rint(values[i] * scale);
            values[i] = values[i] * scale - wholes[i];
        }
        return wholes;
    }

    /** Halves x, sums the series, and squares back. For |h| ≤ 1 the rest is under twice the first term left out. */
    public static BallVector exp(BallVector x) {
        long top = x.upper().ceilingExponent();
        if (top > LARGEST_ARGUMENT_EXPONENT) {
            return x.unknown();
        }
        int smallness = 1 + (int) Math.sqrt(x.bits() / 4.0);
        int halvings = (int) Math.max(0, top + smallness);
        int bits = x.bits() + halvings + 4;
        BallVector h = x.withBits(bits).times(BallConstant.of(Ball.ONE.shift(-halvings)));
        Magnitude step = Magnitude.powerOfTwo(-smallness);
        if (!h.upper().isLessThan(step.shift(1))) {
            return x.unknown();
        }
        BallConstant[] coefficients = inverseFactorials(bits);
        Magnitude rest = h.upper().shift(1);
        int last = 0;
        for (; rest.ceilingExponent() > -bits && last + 1 < coefficients.length; last++) {
            rest = rest.times(h.upper()).over(Magnitude.of(last + 2, 0));
        }
        BallVector sum = h.filled(coefficients[last]);
        for (int k = last - 1; k >= 0; k--) {
            sum = sum.withBits(bits - k * smallness).timesPlus(h, coefficients[k]);
        }
        sum = sum.widen(rest);
        for (int i = 0; i < halvings; i++) {
            sum = sum.times(sum);
        }
        return sum.withBits(x.bits());
    }

    private static BallConstant[] inverseFactorials(int precision) {
        return INVERSE_FACTORIALS.computeIfAbsent(sharedBits(precision), bits -> {
            BallConstant[] constants = new BallConstant[2 * (int) Math.sqrt(bits)];
            Ball inverse = Ball.ONE;
            for (int k = 0; k < constants.length; inverse = inverse.over(++k, bits)) {
                constants[k] = BallConstant.of(inverse);
            }
            return constants;
        });
    }

    /** For a guess y and δ = 1 − x·e^(−y), ln x = y − Σ δ^k/k. Past δ^n the rest is under 2|δ|^(n+1), for |δ| ≤ ½. */
    public static BallVector log(BallVector x) {
        double[] values = x.leading();
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.log(values[i]) + (double) x.top * Math.log(Limbs.BASE);
        }
        BallVector guess = guess(x, values, 0, 0);
        BallVector miss = exp(guess.negate()).negate().timesPlus(x, BallConstant.ONE);
        Magnitude size = miss.upper();
        if (!size.isLessThan(Magnitude.powerOfTwo(-16))) {
            return x.unknown();
        }
        VectorSum sum = x.sum().add(guess);
        BallVector power = miss.negate();
        for (int k = 1; power.upper().ceilingExponent() > -x.bits() - 8; k++) {
            sum.add(power, BallConstant.of(Ball.ONE.over(k, x.bits())));
            power = power.withBits(x.bits()
                            + 16
                            + (int) Math.max(
                                    -x.bits(), power.upper().times(size).ceilingExponent()))
                    .times(miss);
        }
        return sum.total().widen(power.upper().shift(1));
    }
}
