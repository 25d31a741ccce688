package org.fermitrap.textbook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Floating;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;

/**
 * The recurrence as people write it, in floating point of a given width.
 *
 * <p>With c_k = g·ξ^(k−1)·(2 sinh(kx/2))^(−d), it sums Z_n = (1/n) Σ c_k·Z_(n−k) in rising k, and then the energy in
 * quanta, Σ c_k·(d/2)·coth(kx/2)·Z_(N−k)/Z_N. Every operation and function is rounded to nearest, so that a run gives
 * the same bits on every machine.
 */
public final class SoftwareRun {
    public static final int QUAD_BITS = 113;
    public static final long QUAD_EXPONENT = 16_383;
    static final long ANY_EXPONENT = Long.MAX_VALUE / 8;

    private final int bits;
    private final int last;
    private final List<Long> populations;
    private final EnergyLine line;
    private final Floating[] cycles;
    private final Floating[] energies;

    public SoftwareRun(Point point, int bits) {
        this.bits = bits;
        Model model = point.model();
        populations = model.populations().counts();
        last = (int) model.populations().largest();
        // Room for the sinh of a small argument, and for the powers of a large one.
        int wide = bits + 80;
        line = EnergyLine.of(point, wide);

        Ball xi = rounded(Ball.of(model.xi(), wide));
        cycles = new Floating[last + 1];
        energies = new Floating[last + 1];
        if (model.isRoundTrap()) {
            fillFromSinh(model, xi, wide);
            return;
        }
        RoundedKernel kernel = RoundedKernel.of(point, line.x(), wide);
        Ball weight = Ball.of(model.spinStates());
        for (int k = 1; k <= last; k++) {
            cycles[k] =
                    Floating.of(weight, bits).times(Floating.of(kernel.sums().get(k - 1), bits), bits);
            energies[k] = Floating.of(weight, bits)
                    .times(Floating.of(kernel.energies().get(k - 1), bits), bits);
            weight = weight.times(xi, wide);
        }
    }

    private void fillFromSinh(Model model, Ball xi, int wide) {
        Ball half = rounded(line.x()).shift(-1);
        Ball step = Exponential.exp(half, wide);
        Ball power = Ball.ONE;
        Ball weight = Ball.of(model.spinStates());
        for (int k = 1; k <= last; k++) {
            power = power.times(step, wide);
            Ball argument = half.times(k, wide);
            Ball rising = power.times(Exponential.exp(rounded(argument).minus(argument, wide), wide), wide);
            Ball falling = Ball.ONE.over(rising, wide);
            Ball twoSinh = rising.minus(falling, wide);
            cycles[k] = Floating.of(weight, bits)
                    .over(Floating.of(rounded(twoSinh).pow(model.trap().dimensions(), wide), bits), bits);
            Floating tanh = Floating.of(twoSinh.over(rising.plus(falling, wide), wide), bits);
            energies[k] = cycles[k].times(
                    Floating.of(Ball.of(model.trap().dimensions()).shift(-1), bits)
                            .over(tanh, bits),
                    bits);
            weight = weight.times(xi, wide);
        }
    }

    private Ball rounded(Ball value) {
        return Floating.of(value, bits).toBall();
    }

    /** The time of one run at this width. */
    public static double seconds(Point point, double bits) {
        double n = (double) point.model().populations().largest();
        double multiplications = n * (40 + 0.5 * MeanSign.roughTerms(point, bits));
        return RoundedKernel.seconds(point, bits)
                + 1e-9 * n * n
                + multiplications * BallCosts.multiplication(bits)
                + 3 * BallCosts.function(bits);
    }

    /** U, or nothing if a Z_n leaves the range of exponents or Z_N comes out as zero. */
    public Optional<BigDecimal> energy(long mostExponent) {
        Floating[] z = new Floating[last + 1];
        long[] zTops = new long[last + 1];
        long[] cycleTops = tops(cycles);
        z[0] = Floating.ONE;
        zTops[0] = z[0].top();
        for (int n = 1; n <= last; n++) {
            z[n] = sum(cycles, cycleTops, z, zTops, n).over(Floating.of(Ball.of(n), bits), bits);
            zTops[n] = z[n].top();
            if (!z[n].isZero() && Math.abs(zTops[n]) > mostExponent) {
                return Optional.empty();
            }
        }
        Floating quanta = Floating.ZERO;
        for (long population : populations) {
            if (z[(int) population].isZero()) {
                return Optional.empty();
            }
            quanta = quanta.plus(
                    sum(energies, tops(energies), z, zTops, (int) population).over(z[(int) population], bits), bits);
        }
        return Optional.of(line.energy(quanta.toBall(), bits + Long.SIZE).midpointDecimal());
    }

    private long[] tops(Floating[] kernel) {
        long[] tops = new long[last + 1];
        for (int k = 1; k <= last; k++) {
            tops[k] = kernel[k].top();
        }
        return tops;
    }

    /** A term too small to change the rounded sum is not even multiplied, which changes no bit. */
    private Floating sum(Floating[] kernel, long[] kernelTops, Floating[] z, long[] zTops, int n) {
        Floating sum = Floating.ZERO;
        long noticed = Long.MIN_VALUE;
        for (int k = 1; k <= n; k++) {
            if (kernelTops[k] + zTops[n - k] >= noticed) {
                sum = sum.plus(kernel[k].times(z[n - k], bits), bits);
                noticed = sum.top() - bits - 3;
            }
        }
        return sum;
    }
}
