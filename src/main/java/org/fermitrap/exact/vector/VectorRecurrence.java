package org.fermitrap.exact.vector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.arith.vector.VectorSum;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.work.Lazy;

/** The recurrence of {@link IdealGas}. One run to the largest population serves all species. */
final class VectorRecurrence implements VectorRoute {
    /** With fewer steps, the savings below do not pay for their own operations. */
    private static final int MANY_STEPS = 40;

    private final Model model;
    private final CycleSums cycles;

    /** The factor γ/n of each step n. */
    private final BallConstant[] scales;

    /** The logarithm of what Y leaves out: |ξ|^N, or at ξ = 0 the product of g^N/N! over the species. */
    private final Lazy<BallConstant> logFactor;

    VectorRecurrence(Model model, int bits) {
        this.model = model;
        cycles = CycleSums.of(model.spectrum(), bits);
        scales = new BallConstant[steps(model) + 1];
        Ball spin = exchanges() ? Ball.of(model.species().get(0).gas().effectiveSpin(), bits) : Ball.ONE;
        for (int n = 1; n < scales.length; n++) {
            scales[n] = BallConstant.of(spin.over(n, bits));
        }
        logFactor = new Lazy<>(() -> BallConstant.of(Logarithm.log(factor(bits), bits)));
    }

    /** Particles that do not exchange are each like one. */
    static int steps(Model model) {
        return model.xi().signum() == 0 ? 1 : (int) model.populations().largest();
    }

    private boolean exchanges() {
        return model.xi().signum() != 0;
    }

    private Ball factor(int bits) {
        Ball factor = Ball.of(exchanges() ? model.xi().abs() : Rational.of(model.spinStates()), bits)
                .pow(model.particles(), bits);
        for (long count : exchanges() ? List.<Long>of() : model.populations().counts()) {
            factor = factor.over(Binomial.factorial(count, bits), bits);
        }
        return factor;
    }

    @Override
    public long base() {
        return 0;
    }

    @Override
    public Cumulants at(Mode mode, int order, boolean logarithm) {
        int last = scales.length - 1;
        List<Moments> sums = cycles.at(mode, last, order, mode.rate().bits());
        BallVector single = sums.get(0).get(0);
        boolean dilute = isDilute(last, single.least());
        BallVector[][] signed =
                signed(sums, order, dilute ? Optional.of(VectorFunctions.inverse(single)) : Optional.empty());
        BallVector[] y = new BallVector[last + 1];
        BallVector[] slopes = new BallVector[last + 1];
        y[0] = mode.rate().filled(BallConstant.ONE);
        slopes[0] = mode.rate().filled(BallConstant.ZERO);
        // The lowest level's share of every h_k is summed apart. What is left falls with k, and takes ever fewer limbs.
        boolean condenses = !dilute
                && last >= MANY_STEPS
                && model.xi().signum() > 0
                && model.spectrum().hasLevels();
        BallConstant lowest =
                condenses ? BallConstant.of(Ball.of(model.spectrum().states(0))) : BallConstant.ZERO;
        BallVector[] excited = signed[0].clone();
        for (int k = 1; condenses && k <= last; k++) {
            excited[k] =
                    excited[k].sum().add(excited[k]).add(y[0].negate(), lowest).total();
        }
        BallVector earlier = slopes[0];
        for (int n = 1; n <= last; n++) {
            earlier = condenses ? earlier.plus(y[n - 1]) : earlier;
            y[n] = convolve(y[0].sum().add(earlier, lowest), excited, y, n)
                    .total()
                    .times(scales[n]);
            if (order > 1) {
                slopes[n] = convolve(y[0].sum(), signed[1], y, n).total().times(scales[1]);
            }
        }
        Cumulants all = Cumulants.none(y[0]);
        for (Map.Entry<Long, Integer> species : model.populations().distinct().entrySet()) {
            int n = exchanges() ? species.getKey().intValue() : 1;
            all = all.plus(
                    Cumulants.of(moments(signed, y, slopes, n), logarithm),
                    species.getValue() * (exchanges() ? 1 : species.getKey()));
        }
        if (!logarithm) {
            return all;
        }
        VectorSum log = y[0].sum().add(all.log()).add(logFactor.get());
        if (dilute) {
            log.add(VectorFunctions.log(single), BallConstant.of(model.particles()));
        }
        return new Cumulants(log.total(), all.mean(), all.variance());
    }

    /**
     * Whether Y_n is about h_1^n/n!, which would differ by many bits across a batch. The recurrence then runs on
     * Y_n/h_1^n, which has the same mean and variance.
     */
    static boolean isDilute(int steps, double singleSum) {
        return steps >= MANY_STEPS && singleSum > steps;
    }

    /**
     * Gives the signed kernels ±h_k, ±s_k and ±∂s_k, indexed by the moment and then by k. If there is a factor, each is
     * multiplied by its k-th power.
     */
    private BallVector[][] signed(List<Moments> sums, int order, Optional<BallVector> factor) {
        BallVector[][] signed = new BallVector[order + 1][sums.size() + 1];
        Optional<BallVector> power = factor;
        for (int k = 1; k <= sums.size(); k++) {
            for (int j = 0; j <= order; j++) {
                BallVector sum = sums.get(k - 1).get(j);
                sum = j == 2 ? sum.times(BallConstant.of(k)) : sum;
                sum = power.isPresent() ? sum.times(power.get()) : sum;
                signed[j][k] = model.xi().signum() < 0 && k % 2 == 0 ? sum.negate() : sum;
            }
            power = power.map(own -> own.times(factor.orElseThrow()));
        }
        return signed;
    }

    /** With ∂h_k = k·s_k, ∂Y_n = γ Σ ±s_k·Y_(n−k), and ∂²Y_n = γ Σ ±(∂s_k·Y_(n−k) + s_k·∂Y_(n−k)). */
    private Moments moments(BallVector[][] signed, BallVector[] y, BallVector[] slopes, int n) {
        return Moments.of(signed.length - 1, j -> {
            if (j == 0) {
                return y[n];
            }
            VectorSum sum = convolve(y[0].sum(), signed[j], y, n);
            return (j == 2 ? convolve(sum, signed[1], slopes, n) : sum).total().times(scales[1]);
        });
    }

    private static VectorSum convolve(VectorSum sum, BallVector[] cycles, BallVector[] y, int n) {
        for (int k = 1; k <= n; k++) {
            sum.add(cycles[k], y[n - k]);
        }
        return sum;
    }
}
