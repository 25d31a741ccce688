package org.fermitrap.arith.vector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;

/**
 * A polynomial with no negative coefficient, prepared to be summed at many points.
 *
 * <p>It is cut into blocks. A block is one sum of products with the first powers of x, and Horner's rule joins them.
 */
public final class VectorSeries {
    private final List<BigInteger> terms;
    private final int moment;

    /** The coefficients of each block, made when it is first needed. A cold sweep needs few. */
    private final AtomicReferenceArray<BallConstant[]> blocks;

    private final int length;

    /** At least the sum of the coefficients of each block. */
    private final Magnitude[] totals;

    /** Σ i^moment·terms[i]·x^i, for a moment of at most 2. */
    public VectorSeries(List<BigInteger> terms, int moment) {
        this.terms = terms;
        this.moment = moment;
        length = blockLength(terms.size());
        totals = new Magnitude[(terms.size() - 1) / length + 1];
        blocks = new AtomicReferenceArray<>(totals.length);
        Arrays.fill(totals, Magnitude.ZERO);
        for (int i = 0; i < terms.size(); i++) {
            totals[i / length] = totals[i / length].plus(size(i));
        }
    }

    private long weight(long index) {
        return moment == 0 ? 1 : moment == 1 ? index : index * index;
    }

    /** At least a coefficient, and at most twice as much. */
    private Magnitude size(int index) {
        BigInteger term = terms.get(index);
        return Magnitude.of((double) (term.signum() * weight(index)), term.bitLength());
    }

    private BallConstant[] coefficients(int block) {
        BallConstant[] constants = blocks.get(block);
        if (constants == null) {
            int first = block * length;
            constants = new BallConstant[Math.min(length, terms.size() - first)];
            for (int j = 0; j < constants.length; j++) {
                constants[j] =
                        BallConstant.of(Ball.of(terms.get(first + j).multiply(BigInteger.valueOf(weight(first + j)))));
            }
            blocks.set(block, constants);
        }
        return constants;
    }

    /** Balances the work on the powers against that on the blocks, and keeps the powers in the cache. */
    private static int blockLength(int terms) {
        return Math.min(24, 1 + (int) Math.sqrt(terms));
    }

    /** The powers of x that {@link #at} needs, which all series of this length can share. */
    public List<BallVector> powers(BallVector x) {
        List<BallVector> powers = new ArrayList<>(List.of(x.filled(BallConstant.ONE), x));
        while (powers.size() <= length) {
            powers.add(powers.get(powers.size() - 1).times(x));
        }
        return powers;
    }

    /** A block far below the largest takes fewer bits, and those below the precision only widen the sum. */
    public BallVector at(List<BallVector> powers) {
        BallVector step = powers.get(length);
        Magnitude widest = Magnitude.ZERO;
        for (BallVector power : powers) {
            widest = widest.isLessThan(power.upper()) ? power.upper() : widest;
        }
        // At least the part of the sum that each block holds, and then that it and all later ones do.
        Magnitude[] tails = new Magnitude[totals.length + 1];
        Magnitude scale = Magnitude.ONE;
        long peak = 0;
        for (int block = 0; block < totals.length; block++, scale = scale.times(step.upper())) {
            tails[block] = totals[block].times(widest).times(scale);
            peak = Math.max(peak, size(block * length).times(scale).ceilingExponent());
        }
        tails[totals.length] = Magnitude.ZERO;
        for (int block = totals.length - 1; block >= 0; block--) {
            tails[block] = tails[block].plus(tails[block + 1]);
        }
        int end = totals.length;
        while (end > 1 && tails[end - 1].ceilingExponent() < peak - step.bits()) {
            end--;
        }
        BallVector sum = step.filled(BallConstant.ZERO);
        for (int block = end - 1; block >= 0; block--) {
            long spare = Math.max(0, Math.min(step.bits(), peak - tails[block].ceilingExponent()));
            sum = block(block, powers, sum.withBits(step.bits() - (int) spare));
        }
        return sum.widen(tails[end]).withBits(step.bits());
    }

    private BallVector block(int block, List<BallVector> powers, BallVector later) {
        VectorSum sum = later.sum().add(later, powers.get(length));
        BallConstant[] coefficients = coefficients(block);
        for (int j = 0; j < coefficients.length; j++) {
            sum.add(powers.get(j), coefficients[j]);
        }
        return sum.total();
    }
}
