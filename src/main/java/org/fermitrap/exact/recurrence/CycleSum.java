package org.fermitrap.exact.recurrence;

import java.util.Arrays;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.modular.ResidueConvolution;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * The sums Σ_k (±1)^(k−1)·a_k·y_(n−k) for n = 1, 2, …, where a_k = Σ states·quanta^j·b^(k·quanta) over the levels.
 *
 * <p>Each of the lowest levels is a geometric kernel, which one running sum follows at a constant cost. What is left of
 * a_k is positive and falls as the k-th power of the next level's weight, so after a few terms it only enters the
 * radius.
 */
final class CycleSum {
    /**
     * How the kernel is split.
     *
     * @param levels those with a running sum
     * @param terms those of the remainder that are multiplied out
     * @param growth the bits by which y may grow if the sum is taken in residues, and else 0
     */
    record Split(int levels, int terms, int growth) {
        /** Sums in residues save only a small factor in time, so they get no more memory than this. */
        private static final double MOST_RESIDUE_BYTES = 1e8;

        /** A running sum costs about this many terms. */
        private static final double LEVEL_COST = 4;

        /** The cheapest split, given how many terms of the plain sum would matter. */
        static Split of(IdealGas gas, double spacing, int bits, double plainTerms) {
            Spectrum.Spaced like = gas.spectrum().likeness(spacing);
            Spectrum spectrum = like.spectrum();
            double x = like.x();
            long mostLevels = gas.spectrum().hasLevels() ? spectrum.levelCount() : 1;
            // For ξ > 0, Y_n of a hot gas grows so fast that the early ones can enter the radius.
            double reach = gas.xi().signum() > 0 ? 2 * plainTerms + 8 : Double.POSITIVE_INFINITY;
            Split best = new Split(0, (int) Math.min((double) gas.particles(), reach), 0);
            // The remainder starts at the size of the whole sum, and every y that it leaves out adds to the radius.
            double depth = bits * Math.log(2) + 20 + Math.log(spectrum.roughSum(x));
            for (int levels = 1;
                    levels <= mostLevels && LEVEL_COST * levels < best.work(plainTerms);
                    levels += levels / 4 + 1) {
                double terms =
                        levels == spectrum.levelCount() ? 1 : Math.ceil(depth / (x * spectrum.roughQuanta(levels)));
                if (LEVEL_COST * levels + terms < best.work(plainTerms)) {
                    best = new Split(levels, (int) terms, 0);
                }
            }
            // This estimates log₂ of the largest |Y_n|, from the recurrence with all signs positive.
            double n = (double) gas.particles();
            double growth = Integer.SIZE
                    + gas.effectiveSpin().toDouble()
                            * (3 * spectrum.roughSum(x) + 2 * spectrum.roughSum(n * x) * Math.log(n));
            boolean residues = growth < bits
                    && ResidueConvolution.bytes(n, bits)
                            < Math.min(MOST_RESIDUE_BYTES, Runtime.getRuntime().maxMemory() / 8.0)
                    && ResidueConvolution.seconds(n, bits + growth / 2)
                            < 0.4 * n * best.work(plainTerms) * BallCosts.multiplication(bits);
            return residues ? new Split(0, (int) n, (int) growth) : best;
        }

        double work(double plainTerms) {
            return levels == 0 ? plainTerms : LEVEL_COST * levels + terms;
        }
    }

    private final boolean alternating;
    private final int bits;
    private final Ball[] weights;
    private final Ball[] ratios;
    private final Ball[] running;
    /** Signed, from index 1. */
    private final Ball[] remainders;
    /** Bounds the y that the remainder no longer reaches. */
    private Magnitude beyond = Magnitude.ZERO;

    private Optional<ResidueConvolution> residues;

    /** The kernel holds a_k at k − 1, for the moment j. */
    CycleSum(Ball[] kernel, int moment, IdealGas gas, BoltzmannFactor b, Split split, int bits) {
        alternating = gas.xi().signum() < 0;
        this.bits = bits;
        weights = new Ball[split.levels()];
        ratios = new Ball[split.levels()];
        running = new Ball[split.levels()];
        for (int level = 0; level < weights.length; level++) {
            Rational quanta = gas.spectrum().quanta(level);
            weights[level] = Ball.of(gas.spectrum().states(level))
                    .times(Ball.of(quanta, bits).pow(moment, bits), bits);
            ratios[level] = level == 0
                    ? Ball.ONE
                    : ratios[level - 1].times(b.pow(quanta.minus(gas.spectrum().quanta(level - 1L)), bits), bits);
            running[level] = Ball.ZERO;
        }
        remainders = new Ball[split.terms() + 1];
        Ball[] powers = ratios.clone();
        for (int k = 1; k < remainders.length; k++) {
            Ball rest = kernel[k - 1].minus(DotProduct.of(weights, powers, bits), bits);
            remainders[k] = alternating && k % 2 == 0 ? rest.negate() : rest;
            for (int level = 0; level < powers.length; level++) {
                powers[level] = powers[level].times(ratios[level], bits);
            }
        }
        residues = split.growth() > 0 && Arrays.stream(remainders).skip(1).allMatch(term -> term.certainSign() != 0)
                ? Optional.of(new ResidueConvolution(remainders, split.growth(), bits))
                : Optional.empty();
    }

    /** The sum for this n, which must be one more than at the last call. */
    Ball next(Ball[] y, int n) {
        residues = residues.filter(sums -> sums.takes(y[n - 1]));
        if (residues.isPresent()) {
            return residues.get().next(y[n - 1], bits);
        }
        int terms = remainders.length - 1;
        Ball sum = DotProduct.convolution(remainders, y, n, Math.min(n, terms), bits);
        if (n > terms) {
            beyond = beyond.plus(y[n - 1 - terms].upper());
            sum = sum.widen(beyond.times(remainders[terms].upper()));
        }
        for (int level = 0; level < running.length; level++) {
            Ball carried = alternating ? running[level].negate() : running[level];
            running[level] = y[n - 1].plus(carried, bits).times(ratios[level], bits);
        }
        return sum.plus(DotProduct.of(weights, running, bits), bits);
    }
}
