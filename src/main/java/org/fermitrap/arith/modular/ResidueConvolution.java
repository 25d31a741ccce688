package org.fermitrap.arith.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.numbers.primes.Primes;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;

/**
 * The sums Σ a_k·y_(n−k) of a recurrence with long numbers, as exact sums of fixed-point integers.
 *
 * <p>Each number is taken modulo many small primes once. A product then costs its length, and not the square of that.
 * The rounding is fixed beforehand, so it suits a y that starts near 1 and does not grow by more than its length.
 */
public final class ResidueConvolution {
    private static final int LIMB_BITS = ChineseRemainder.LIMB_BITS;
    private static final int GUARD_BITS = 8;

    /** A limb times a reduced residue is under 2^47.01, so this many and a reduced sum are exact in a double. */
    private static final int TERMS_PER_REDUCTION = 32;

    private final Ball[] kernel;
    private final Magnitude[] kernelUppers;
    private final long kernelUnit;
    private final long unit;
    private final long reach;
    private final List<PrimeField> fields;
    private final double[] primes;
    private final double[] inverses;
    private final ChineseRemainder remainders;

    /** The residues of 2^(24i). */
    private final List<double[]> limbPowers = new ArrayList<>();

    /** Times the weights of {@link ChineseRemainder}, as is the offset that makes each sum positive. */
    private final double[][] kernelResidues;

    private final BigInteger offset;
    private final double[] offsetResidues;
    private final List<Ball> values = new ArrayList<>();
    private final List<double[]> valueResidues = new ArrayList<>();

    /**
     * For a finite kernel that holds a_k at k, from 1.
     *
     * @param reach every y will be under 2^reach
     */
    public ResidueConvolution(Ball[] kernel, long reach, int bits) {
        this.kernel = new Ball[kernel.length];
        kernelUppers = new Magnitude[kernel.length];
        this.reach = reach;
        LongSummaryStatistics sizes = Arrays.stream(kernel, 1, kernel.length)
                .mapToLong(term -> term.reach)
                .summaryStatistics();
        unit = -(long) bits - GUARD_BITS;
        kernelUnit = Math.max(sizes.getMin(), sizes.getMax() - bits) + unit;
        int length = Math.toIntExact(sizes.getMax() - kernelUnit + reach - unit + Integer.SIZE);
        offset = BigInteger.ONE.shiftLeft(length);
        // Each prime is over 2^23, and their product must be over four times the offset.
        fields = IntStream.iterate((1 << LIMB_BITS) - 1, odd -> odd - 2)
                .filter(Primes::isPrime)
                .limit(length / (LIMB_BITS - 1) + 2L)
                .mapToObj(PrimeField::new)
                .toList();
        primes = fields.stream().mapToDouble(PrimeField::prime).toArray();
        inverses = Arrays.stream(primes).map(prime -> 1 / prime).toArray();
        remainders = new ChineseRemainder(fields);
        double[] weights = IntStream.range(0, primes.length)
                .mapToDouble(i -> fields.get(i).centred(remainders.weight(i)))
                .toArray();
        limbPowers.add(filled(1));
        offsetResidues = product(residues(offset), weights);
        kernelResidues = new double[kernel.length][];
        for (int k = 1; k < kernel.length; k++) {
            // A floor moves a midpoint by under one unit, which counts as radius.
            this.kernel[k] = kernel[k].widen(Magnitude.powerOfTwo(kernelUnit));
            kernelUppers[k] = this.kernel[k].upper();
            kernelResidues[k] = product(residues(fixed(kernel[k], kernelUnit)), weights);
        }
    }

    /** About the seconds that n steps take, with numbers of these bits. */
    public static double seconds(double steps, double bits) {
        double lanes = 2.2 * bits / LIMB_BITS;
        return 0.05 + 3e-10 * steps * lanes * (steps / 2 + 2.5 * lanes);
    }

    public static double bytes(double steps, double bits) {
        double lanes = 2.2 * bits / LIMB_BITS;
        return 16 * lanes * (steps + lanes);
    }

    private double[] filled(double value) {
        double[] lanes = new double[primes.length];
        Arrays.fill(lanes, value);
        return lanes;
    }

    private static BigInteger fixed(Ball value, long unit) {
        return Ball.shifted(value.mantissa, value.exponent - unit);
    }

    private void reduce(double[] lanes) {
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] -= primes[i] * (lanes[i] * inverses[i] + PrimeField.ROUNDER - PrimeField.ROUNDER);
        }
    }

    private double[] product(double[] first, double[] second) {
        double[] lanes = filled(0);
        addProducts(lanes, first, second);
        reduce(lanes);
        return lanes;
    }

    private static void addProducts(double[] sums, double[] first, double[] second) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += first[i] * second[i];
        }
    }

    private static void addMultiple(double[] sums, double[] lanes, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += lanes[i] * factor;
        }
    }

    private double[] residues(BigInteger value) {
        long[] limbs = ChineseRemainder.limbs(value.abs());
        double[] sums = filled(0);
        for (int limb = 0; limb < limbs.length; limb++) {
            if (limb == limbPowers.size()) {
                limbPowers.add(product(limbPowers.get(limb - 1), filled(1 << LIMB_BITS)));
            }

            addMultiple(sums, limbPowers.get(limb), (double) limbs[limb] * value.signum());
            if (limb % TERMS_PER_REDUCTION == 0) {
                reduce(sums);
            }
        }
        reduce(sums);
        return sums;
    }

    /** Whether this may be the next y. */
    public boolean takes(Ball value) {
        return value.reach <= reach;
    }

    /** Takes y_(n−1), and gives the sum for n. */
    public Ball next(Ball value, int bits) {
        if (!takes(value)) {
            throw new IllegalArgumentException("past the reach of the convolution: " + value);
        }
        values.add(value.widen(Magnitude.powerOfTwo(unit)));
        valueResidues.add(residues(fixed(value, unit)));
        int n = values.size();
        double[] sums = offsetResidues.clone();
        for (int k = 1; k <= Math.min(n, kernel.length - 1); k += TERMS_PER_REDUCTION) {
            addTerms(sums, n, k, Math.min(n + 1, Math.min(kernel.length, k + TERMS_PER_REDUCTION)));
        }
        return Ball.rounded(remainders.join(lifted(sums), 0).subtract(offset), kernelUnit + unit, error(n), bits);
    }

    private void addTerms(double[] sums, int n, int from, int to) {
        for (int k = from; k < to; k++) {
            addProducts(sums, kernelResidues[k], valueResidues.get(n - k));
        }
        reduce(sums);
    }

    private Magnitude error(int n) {
        Magnitude.ProductSum error = new Magnitude.ProductSum();
        for (int k = 1; k <= Math.min(n, kernel.length - 1); k++) {
            Ball y = values.get(n - k);
            error.add(kernelUppers[k], y.radius).add(y.size, kernel[k].radius);
        }
        return error.total();
    }

    private int[][] lifted(double[] sums) {
        int[][] lifted = new int[sums.length][1];
        for (int i = 0; i < sums.length; i++) {
            lifted[i][0] = fields.get(i).lifted(sums[i]);
        }
        return lifted;
    }
}
