package org.fermitrap.arith;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The share of a Gaussian e^(−t²) in some dimensions that lies beyond the radius t, to relative accuracy however small
 * it is. That is the regularised incomplete gamma function Q(d/2, t²), and in one dimension erfc t.
 */
public final class GaussianTail {
    /** The series is summed in blocks of this many terms, which share their powers. */
    private static final int BLOCK = 16;

    private static final int GUARD_BITS = 24;

    private final int dimensions;
    private final int mostBits;
    private final Ball twoOverRootPi;
    private final Ball halfFactorial;

    /** 1/(1·3···(2m + 1)) in blocks, as far as needed. */
    private final Map<Integer, Ball[]> coefficients = new ConcurrentHashMap<>();

    /** For any precision up to this. */
    public GaussianTail(int dimensions, int bits) {
        this.dimensions = dimensions;
        mostBits = 2 * bits + 4 * GUARD_BITS;
        twoOverRootPi = Ball.of(2).over(Roots.root(Roots.pi(mostBits), 2, mostBits), mostBits);
        Ball product = dimensions % 2 == 0 ? Ball.ONE : Ball.ONE.over(twoOverRootPi, bits + GUARD_BITS);
        for (int d = dimensions; d > 1; d -= 2) {
            product = product.times(d, bits + GUARD_BITS).shift(-1);
        }
        halfFactorial = product;
    }

    /** For t ≥ 0. It climbs by Q(a + 1) = Q(a) + e^(−z)·z^a/Γ(a + 1), from Q(0) = 0 or Q(½) = erfc t. */
    public Ball beyond(Ball t, int bits) {
        if (t.isExactZero()) {
            return Ball.ONE;
        }
        int working = bits + GUARD_BITS;
        Ball z = t.squared(working + 2 * (int) Math.max(0, Math.min(t.reach, Long.SIZE)));
        boolean odd = dimensions % 2 == 1;
        // The slope of e^(t²)·erfc t is under 2 in size.
        Ball sum = odd ? scaledErfc(t.midpoint().abs(), working).widen(t.radius.shift(1)) : Ball.ZERO;
        Ball term = odd ? t.times(twoOverRootPi.round(working), working) : Ball.ONE;
        for (int twiceA = dimensions % 2; twiceA < dimensions; twiceA += 2) {
            sum = sum.plus(term, working);
            term = term.times(z, working).shift(1).over(twiceA + 2, working);
        }
        return sum.times(Exponential.exp(z.negate(), working), bits);
    }

    /** Γ(d/2 + 1). */
    public Ball halfFactorial() {
        return halfFactorial;
    }

    /** e^(t²)·erfc t. */
    private Ball scaledErfc(Ball t, int bits) {
        double z = Math.pow(t.approximate(), 2);
        if (z > (bits + 8) * Math.log(2)) {
            return asymptotic(t, bits);
        }
        // e^z·erfc t is a difference of numbers near e^z, which loses z/ln 2 bits.
        int wide = bits + (int) (z / Math.log(2));
        Ball square = t.squared(wide);
        Ball series = ascending(square.shift(1), wide, wide);
        return Exponential.exp(square, wide).minus(series.times(t, wide).times(twoOverRootPi.round(wide), wide), wide);
    }

    /** Σ (−1)^m·1·3···(2m − 1)/(2z)^m over t√π. Cut anywhere, it errs by less than the first term left out. */
    Ball asymptotic(Ball t, int cutBits) {
        int bits = cutBits + GUARD_BITS;
        Ball step = Ball.ONE.over(t.squared(bits).shift(1), bits).negate();
        Ball sum = Ball.ZERO;
        Ball term = Ball.ONE;
        for (long m = 0; term.reach > -cutBits && (2 * m + 1) * step.approximate() > -1; m++) {
            sum = sum.plus(term, bits);
            term = term.times(step, bits).times(2 * m + 1, bits);
        }
        return sum.widen(term.upper()).times(twoOverRootPi.round(bits), bits).over(t.shift(1), bits);
    }

    /** Σ u^m/(1·3···(2m + 1)). Once each term is under half the one before, the rest is under twice its first. */
    Ball ascending(Ball u, int cutBits, int bits) {
        Ball[] powers = new Ball[BLOCK];
        powers[0] = Ball.ONE;
        for (int i = 1; i < BLOCK; i++) {
            powers[i] = powers[i - 1].times(u, bits);
        }
        Ball stride = powers[BLOCK - 1].times(u, bits);
        Ball lead = Ball.ONE;
        Ball sum = Ball.ZERO;
        for (int block = 0; ; block++) {
            Ball[] next = coefficients(block);
            Magnitude first = lead.upper().times(next[0].upper());
            long spare = block == 0 ? 0 : Math.max(0, sum.reach - first.ceilingExponent());
            if (spare > cutBits && u.upper().isLessThan(Magnitude.of(block * BLOCK + 1, 0))) {
                return sum.widen(first.shift(1));
            }
            int needed = (int) Math.max(GUARD_BITS, bits - spare + 8);
            sum = sum.plus(DotProduct.of(next, powers, needed).times(lead, needed), bits);
            lead = lead.times(stride, bits);
        }
    }

    private Ball[] coefficients(int block) {
        Ball[] known = coefficients.get(block);
        if (known != null) {
            return known;
        }
        Ball[] made = new Ball[BLOCK];
        Ball last = block == 0 ? Ball.ONE : coefficients(block - 1)[BLOCK - 1];
        for (int i = 0; i < BLOCK; i++) {
            last = last.over(2L * (block * BLOCK + i) + 1, mostBits);
            made[i] = last;
        }
        coefficients.put(block, made);
        return made;
    }

    /** About the multiplications of {@link #beyond}, besides its exponential. */
    public static double work(int dimensions, double bits) {
        return dimensions % 2 == 0 ? 10 : 60 + 0.4 * bits;
    }
}
