package org.fermitrap.exact.recurrence;

import java.util.Arrays;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * Y_0 to Y_N of one gas at one b, by the recurrence in {@link IdealGas}, and what follows from them for any n ≤ N.
 *
 * <p>With ∂ = b·∂/∂b and ∂h_k = k·s_k, the derivative is
 * ∂Y_n = γ Σ ±s_k·Y_(n−k). So U needs one more sum, and only C a second pass.
 */
public final class RecurrenceRun {
    private final IdealGas gas;
    private final BoltzmannFactor b;
    private final int bits;
    private final boolean alternating;
    private final Ball spin;
    private final Ball[] cycles;
    /** Signed s_k and ∂s_k. */
    private final Ball[] slopes;

    private final Ball[] curvatures;
    private final Ball[] y;
    /** ∂Y_n/γ, filled only for two moments. */
    private final Ball[] derivatives;

    RecurrenceRun(IdealGas gas, BoltzmannFactor b, CycleSum.Split split, int moments, int bits) {
        this.gas = gas;
        this.b = b;
        this.bits = bits;
        alternating = gas.xi().signum() < 0;
        spin = Ball.of(gas.effectiveSpin(), bits);
        int last = (int) gas.particles();
        Ball[][] sums = cycleSums(moments);
        cycles = sums[0];
        slopes = new Ball[last + 1];
        curvatures = new Ball[last + 1];
        for (int k = 1; k <= last && moments > 0; k++) {
            slopes[k] = signed(sums[1][k - 1], k);
            curvatures[k] = moments > 1 ? signed(sums[2][k - 1], k).times(k, bits) : Ball.UNKNOWN;
        }
        CycleSum step = new CycleSum(cycles, 0, gas, b, split, bits);
        y = new Ball[last + 1];
        y[0] = Ball.ONE;
        for (int n = 1; n <= last; n++) {
            y[n] = step.next(y, n).times(spin, bits).over(n, bits);
        }
        derivatives = new Ball[last + 1];
        derivatives[0] = Ball.ZERO;
        if (moments > 1) {
            CycleSum slope = new CycleSum(sums[1], 1, gas, b, split, bits);
            for (int n = 1; n <= last; n++) {
                derivatives[n] = slope.next(y, n);
            }
        }
    }

    /** How many cycles are summed one by one. For ξ &gt; 0, the longer ones see only the lowest level. */
    static int distinctCycles(IdealGas gas, double x, int bits) {
        Spectrum spectrum = gas.spectrum();
        if (gas.xi().signum() < 0 || spectrum.levelCount() == 1 || !spectrum.hasLevels()) {
            return (int) gas.particles();
        }
        double depth = bits * Math.log(2) + Math.log(spectrum.roughSum(x));
        return (int) Math.min((double) gas.particles(), 2 + depth / (x * spectrum.roughQuanta(1)));
    }

    /** Each sum falls with k towards the share of the lowest level, so one ball holds all the later ones. */
    private Ball[][] cycleSums(int moments) {
        int distinct = distinctCycles(gas, b.x().approximate(), bits);
        Ball[][] sums = gas.spectrum().cycleSums(b, distinct, moments, bits);
        for (int j = 0; j <= moments; j++) {
            Ball limit = j == 0 ? Ball.of(gas.spectrum().states(0)) : Ball.ZERO;
            Ball later = limit.widen(sums[j][distinct - 1].minus(limit, bits).upper());
            sums[j] = Arrays.copyOf(sums[j], (int) gas.particles());
            Arrays.fill(sums[j], distinct, sums[j].length, later);
        }
        return sums;
    }

    private Ball signed(Ball value, int k) {
        return alternating && k % 2 == 0 ? value.negate() : value;
    }

    /** For no more moments than the run was built for. */
    public QuantaDistribution excitation(int n, int moments) {
        Ball first = moments > 0 ? DotProduct.convolution(slopes, y, n, n, bits).times(spin, bits) : Ball.UNKNOWN;
        Ball second = Ball.UNKNOWN;
        if (moments > 1) {
            Ball cross = DotProduct.convolution(slopes, derivatives, n, n, bits).times(spin, bits);
            second = DotProduct.convolution(curvatures, y, n, n, bits)
                    .plus(cross, bits)
                    .times(spin, bits);
        }
        return QuantaDistribution.ofSums(Rational.ZERO, exchangeWeight().pow(n, bits), y[n], first, second, bits);
    }

    private Ball exchangeWeight() {
        return Ball.of(gas.xi().abs(), bits);
    }

    /** Term k of the last step, without the zero point. */
    public Ball term(int k) {
        int last = y.length - 1;
        Ball scale = exchangeWeight().pow(last, bits).times(spin, bits).over(last, bits);
        return signed(cycles[k - 1], k).times(y[last - k], bits).times(scale, bits);
    }

    Rings rings() {
        int distinct = distinctCycles(gas, b.x().approximate(), bits);
        return new Rings(gas, cycles, y, Math.min(y.length - 1, distinct + 1), bits);
    }
}
