package org.fermitrap.exact.recurrence;

import java.math.BigInteger;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Shells;

/**
 * Y_0 to Y_N of one gas at one b, by the recurrence in {@link IdealGas}, and what follows from them for any n ≤ N.
 *
 * <p>With v_k = b^k/(1 − b^k), h_k = (1 − b^k)^(−d) and ∂ = b·∂/∂b: ∂h_k = k·e_k with e_k = d·v_k·h_k, and
 * ∂Y_n = γ Σ ±e_k·Y_(n−k). So U needs one more sum, and only C a second pass.
 */
public final class RecurrenceRun {
    private final IdealGas gas;
    private final Ball b;
    private final int bits;
    private final boolean alternating;
    private final Ball spin;
    private final Ball[] cycles;
    /** Signed e_k and ∂e_k. */
    private final Ball[] slopes;

    private final Ball[] curvatures;
    private final Ball[] y;
    /** ∂Y_n/γ, filled only for two moments. */
    private final Ball[] derivatives;

    RecurrenceRun(IdealGas gas, Ball b, CycleSum.Split split, int moments, int bits) {
        this.gas = gas;
        this.b = b;
        this.bits = bits;
        alternating = gas.xi().signum() < 0;
        spin = Ball.of(gas.effectiveSpin(), bits);
        int last = (int) gas.particles();
        int d = gas.dimensions();
        cycles = new Ball[last + 1];
        slopes = new Ball[last + 1];
        curvatures = new Ball[last + 1];
        Ball[] unsignedSlopes = new Ball[last + 1];
        Ball power = Ball.ONE;
        for (int k = 1; k <= last; k++) {
            power = power.times(b, bits);
            if (power.upper().isLessThan(b.lower().shift(-bits))) {
                power = Ball.ZERO.widen(power.upper()); // its digits would cost full multiplications and change nothing
            }
            Ball inverseGap = Ball.ONE.over(Ball.ONE.minus(power, bits), bits);
            cycles[k] = inverseGap.pow(d, bits);
            if (moments > 0) {
                Ball dv = power.times(inverseGap, bits).times(d, bits);
                unsignedSlopes[k] = dv.times(cycles[k], bits);
                slopes[k] = signed(unsignedSlopes[k], k);
                curvatures[k] =
                        moments > 1 ? slopes[k].times(dv.plus(inverseGap, bits).times(k, bits), bits) : Ball.UNKNOWN;
            }
        }
        Shells shells = new Shells(d, 1);
        CycleSum step = new CycleSum(cycles, shells::states, b, alternating, split, bits);
        y = new Ball[last + 1];
        y[0] = Ball.ONE;
        for (int n = 1; n <= last; n++) {
            y[n] = step.next(y, n).times(spin, bits).over(n, bits);
        }
        derivatives = new Ball[last + 1];
        derivatives[0] = Ball.ZERO;
        if (moments > 1) {
            CycleSum slope = new CycleSum(
                    unsignedSlopes,
                    level -> shells.states(level).multiply(BigInteger.valueOf(level)),
                    b,
                    alternating,
                    split,
                    bits);
            for (int n = 1; n <= last; n++) {
                derivatives[n] = slope.next(y, n);
            }
        }
    }

    private Ball signed(Ball value, int k) {
        return alternating && k % 2 == 0 ? value.negate() : value;
    }

    /** For no more moments than the ladder was built for. */
    public QuantaDistribution excitation(int n, int moments) {
        Ball first = moments > 0 ? DotProduct.convolution(slopes, y, n, n, bits).times(spin, bits) : Ball.UNKNOWN;
        Ball second = Ball.UNKNOWN;
        if (moments > 1) {
            Ball cross = DotProduct.convolution(slopes, derivatives, n, n, bits).times(spin, bits);
            second = DotProduct.convolution(curvatures, y, n, n, bits)
                    .plus(cross, bits)
                    .times(spin, bits);
        }
        return QuantaDistribution.ofSums(BigInteger.ZERO, exchangeWeight().pow(n, bits), y[n], first, second, bits);
    }

    private Ball exchangeWeight() {
        return Ball.of(gas.xi().abs(), bits);
    }

    /** Term k of the last step, over b^(dN/2). */
    public Ball term(int k) {
        int last = y.length - 1;
        Ball scale = exchangeWeight().pow(last, bits).times(spin, bits).over(last, bits);
        return signed(cycles[k], k).times(y[last - k], bits).times(scale, bits);
    }

    /** n_ν = Σ_k (±1)^(k−1)·b^(νk)·Y_(N−k) / (|ξ|·Y_N), cut where the rest is 2^(−cutBits) of the sum. */
    public LongFunction<Ball> occupations(int cutBits) {
        int last = y.length - 1;
        Magnitude[] lowerRungs = new Magnitude[last + 1];
        lowerRungs[0] = Magnitude.ZERO;
        for (int n = 1; n <= last; n++) {
            lowerRungs[n] = lowerRungs[n - 1].plus(y[n - 1].upper());
        }
        Ball norm = y[last].times(exchangeWeight(), bits);
        return level -> {
            Ball ratio = b.pow(level, bits);
            Ball power = Ball.ONE;
            Ball sum = Ball.ZERO;
            for (int k = 1; k <= last; k++) {
                power = power.times(ratio, bits);
                // This and all later terms: the powers do not grow.
                Magnitude rest = power.upper().times(lowerRungs[last - k + 1]);
                if (rest.isLessThan(sum.upper().shift(-cutBits))) {
                    return sum.widen(rest).over(norm, bits);
                }
                sum = sum.plus(signed(power, k).times(y[last - k], bits), bits);
            }
            return sum.over(norm, bits);
        };
    }
}
