package org.fermitrap.exact.route;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.IdealGas;

/**
 * The exchange cycles of one gas, as rings of k particles. Every one- and two-particle quantity is a sum over them.
 * For ξ &lt; 0 the counts have signs.
 *
 * <p>Very long rings of bosons differ by less than the precision, and their counts are all positive. So the length
 * {@link #longest} stands for itself and all longer ones together.
 */
public final class Rings {
    private final IdealGas gas;
    private final Ball[] cycles;
    private final Ball[] y;
    private final int last;
    private final int longest;
    private final int bits;

    /** 1/|ξ|, which the recurrence takes out of each ring. */
    private final Ball scale;

    private final Ball norm;

    /** An exact number near the norm. The counts of rings use it, and {@link #correction} makes up the difference. */
    private final Ball nearNorm;

    /** At m, bounds Σ |Y_j| over j ≤ N − m. */
    private final Magnitude[] tails;

    /**
     * At [0][m], Y_(N−m). If long rings are merged, [1][m] is Σ Y_(N−j) and [2][m] is Σ (j − m + 1)·Y_(N−j),
     * over j ≥ m.
     */
    private final Ball[][] others;

    /**
     * From the terms of the recurrence.
     *
     * @param cycles h_k at k − 1. From {@code longest} on, each ball must hold all the later values too.
     * @param y Y_n up to n = N. At ξ = 0 it is ℤ_n, and only the last three are needed.
     */
    public Rings(IdealGas gas, Ball[] cycles, Ball[] y, int longest, int bits) {
        this.gas = gas;
        this.cycles = cycles;
        this.y = y;
        this.longest = longest;
        this.bits = bits;
        last = y.length - 1;
        scale = gas.xi().signum() == 0
                ? Ball.ONE
                : Ball.of(Rational.ONE.over(gas.xi().abs()), bits);
        norm = scale.over(y[last], bits);
        nearNorm = norm.certainSign() == 0 ? Ball.ONE : norm.midpoint();
        tails = new Magnitude[last + 2];
        tails[last + 1] = Magnitude.ZERO;
        others = new Ball[3][Math.min(last, 2 * longest) + 1];
        Ball once = Ball.ZERO;
        Ball twice = Ball.ZERO;
        for (int m = last; m >= 0; m--) {
            tails[m] = tails[m + 1].plus(y[last - m].upper());
            once = longest == last ? y[last - m] : once.plus(y[last - m], bits);
            twice = longest == last ? once : twice.plus(once, bits);
            if (m < others[0].length) {
                others[0][m] = y[last - m];
                others[1][m] = once;
                others[2][m] = twice;
            }
        }
    }

    /**
     * A factor near 1 that every count below still lacks. Its radius, which is that of Y_N, is far larger than
     * the radii of the counts. So it must be applied to their sum, after that has cancelled.
     */
    public Ball correction() {
        return norm.over(nearNorm, bits);
    }

    public int longest() {
        return longest;
    }

    /** The most particles that one ring, or two together, can hold. */
    public int most() {
        return last;
    }

    /** A value times the sign of ξ^(k−1). */
    private Ball exchanged(Ball value, int k) {
        int sign = gas.xi().signum();
        return k == 1 || sign > 0 ? value : sign == 0 ? Ball.ZERO : k % 2 == 0 ? value.negate() : value;
    }

    private Ball ring(int k) {
        return exchanged(cycles[k - 1].times(gas.spinStates(), bits), k);
    }

    /** The weight of the particles outside two rings, or outside one if l is 0. */
    private Ball outside(int k, int l) {
        return others[(k == longest ? 1 : 0) + (l == longest ? 1 : 0)][k + l].times(nearNorm, bits);
    }

    /** The mean number of particles in rings of length k. */
    public Ball particles(int k) {
        return ring(k).times(outside(k, 0), bits);
    }

    /** R_k = ξ^(k−1)·g·ℤ_(N−k)/ℤ_N, the weight of a ring of k apart from its path. It needs no correction. */
    public Ball weight(int k) {
        return exchanged(y[last - k], k).times(norm, bits).times(gas.spinStates(), bits);
    }

    /** The mean number of ordered pairs with one particle in a ring of k, and the other in another ring of l. */
    public Ball pairsApart(int k, int l) {
        return ring(k).times(ring(l), bits).times(scale, bits).times(outside(k, l), bits);
    }

    /** The same for pairs in one ring of k + l, in which the second is k exchanges after the first. */
    public Ball pairsTogether(int k, int l) {
        return ring(k + l).times(outside(k, l), bits);
    }

    /** Bounds the sum of |{@link #particles}| over the lengths past this, since h_k falls with k. */
    public Magnitude particlesBeyond(int length) {
        return ring(1).upper().times(nearNorm.upper()).times(tails[length + 1]);
    }

    /** Bounds the sizes of both kinds of pair, summed over all k + l past this. Each sum has under N splits. */
    public Magnitude pairsBeyond(int length) {
        return particlesBeyond(length)
                .times(Magnitude.ONE.plus(ring(1).upper().times(scale.upper())))
                .times(Magnitude.of(last, 0));
    }

    /** ⟨n⟩ of a state with this Boltzmann factor, cut where the rest is 2^(−cutBits) of the sum. */
    public Ball occupation(Ball factor, int cutBits) {
        return factorialMoment(factor, 0, cutBits);
    }

    /** Of a level with this Boltzmann factor, cut likewise. */
    public Occupancy occupancy(Ball factor, int cutBits) {
        return new Occupancy(
                occupation(factor, cutBits),
                factorialMoment(factor, 1, cutBits).times(gas.xi().signum(), bits));
    }

    /** ⟨n(n − 1)⟩ + ⟨n⟩ − ⟨n⟩² of such a state. */
    public Ball variance(Ball factor, int cutBits) {
        Ball mean = occupation(factor, cutBits);
        Ball bunching = Ball.of(Rational.ONE.plus(gas.xi()), bits).times(scale, bits);
        Ball pairs = bunching.isExactZero()
                ? bunching
                : factorialMoment(factor, 1, cutBits).times(bunching, bits);
        return pairs.plus(mean.times(Ball.ONE.minus(mean, bits), bits), bits);
    }

    /** Σ_k (k − 1)^order·(±1)^(k−1−order)·factor^k·Y_(N−k)/(|ξ|·Y_N), for an order of 0 or 1. */
    private Ball factorialMoment(Ball factor, int order, int cutBits) {
        Ball power = factor.pow(order, bits);
        Magnitude count = Magnitude.of(order == 0 ? 1 : last, 0);
        Ball sum = Ball.ZERO;
        for (int k = 1 + order; k <= last; k++) {
            power = power.times(factor, bits);
            // This and all later terms: the powers do not grow.
            Magnitude rest = power.upper().times(tails[k]).times(count);
            if (rest.isLessThan(sum.upper().shift(-cutBits))) {
                return sum.widen(rest).times(norm, bits);
            }
            Ball term = exchanged(power, k - order).times(y[last - k], bits);
            sum = sum.plus(order == 0 ? term : term.times(k - 1L, bits), bits);
        }
        return sum.times(norm, bits);
    }
}
