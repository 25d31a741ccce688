package org.fermitrap.exact.recurrence;

import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.modular.ResidueConvolution;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;

/** The recurrence in ball arithmetic, for any ξ but 0. It buys off the cancellation with precision. */
public final class Recurrence implements PreparedRoute.WithRings {
    private static final double MOST_GUARD_BITS = 1e9;
    /** Seconds to pass over a term that is too small to multiply. */
    private static final double SKIP_SECONDS = 4e-9;

    private final IdealGas gas;
    private final double x;
    private final Cancellation cancellation;

    public Recurrence(IdealGas gas, double x) {
        this.gas = gas;
        this.x = x;
        cancellation = Cancellation.of(gas, x);
    }

    @Override
    public Route route() {
        return Route.RECURRENCE;
    }

    @Override
    public int workingBits(int accuracy) {
        // N steps each round, 1 − b cancels in a hot gas, and the variance is a difference of squares.
        double rounding = (4 * Math.log((double) gas.particles()) + Math.log1p(1 / x)) / Math.log(2);
        return accuracy + 16 + (int) Math.min(cancellation.bits() + rounding, MOST_GUARD_BITS);
    }

    private double plainTerms(int bits) {
        return cancellation.terms(gas, bits);
    }

    private CycleSum.Split split(int bits) {
        return CycleSum.Split.of(gas, x, bits, plainTerms(bits));
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        int bits = workingBits(accuracy);
        double n = (double) gas.particles();
        CycleSum.Split split = split(bits);
        int passes = moments > 1 ? 2 : 1;
        int distinct = RecurrenceRun.distinctCycles(gas, x, bits);
        // Where cancellation sets the precision the terms differ widely in size, and the small ones are cut short.
        double termShare = split.levels() > 0 ? 0.7 : 0.25 + 0.6 * accuracy / bits;

        boolean residues = split.growth() > 0;
        double work = split.work(plainTerms(bits));
        // The lowest level's running sum only adds, as does the first term of a remainder, which is tiny.
        double cheap = split.levels() > 0 ? Math.min(work, 6) : 0;
        double multiplications = n * (residues ? 3 : passes * (work - cheap) * termShare)
                + gas.spectrum().cycleWork(x, distinct, moments, bits);
        double additions = n * (2 + passes * cheap * termShare);
        double sums = residues
                ? ResidueConvolution.seconds(n, bits + split.growth() / 2.0)
                : n * split.terms() / 2 * SKIP_SECONDS;
        // Y_n, and for C its slope and the curvatures, are kept for every n.
        int whole = moments > 1 ? 3 : 1;
        double balls = whole * n + (3.0 + 3 * moments - whole) * Math.max(distinct, split.terms());
        return new Cost(
                multiplications * BallCosts.multiplication(bits) + additions * BallCosts.addition(bits) + passes * sums,
                balls * BallCosts.bytes(bits) + (residues ? ResidueConvolution.bytes(n, bits) : 0));
    }

    /** The cost of reading one N off a run that already stands. */
    Cost readingCost(int accuracy, int moments) {
        int bits = workingBits(accuracy);
        double terms = Math.min(2 * plainTerms(bits), 1 + bits * Math.log(2) / x);
        // Without cancellation, most of the terms that could matter are skipped.
        double share = cancellation.bits() > accuracy ? 0.45 : 0.12;
        return new Cost(
                (30 + share * moments * terms) * BallCosts.multiplication(bits)
                        + (double) moments * gas.particles() * SKIP_SECONDS,
                0);
    }

    public RecurrenceRun run(BoltzmannFactor b, int accuracy, int moments) {
        int bits = workingBits(accuracy);
        return new RecurrenceRun(gas, b, split(bits), moments, bits);
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
        return run(b, accuracy, moments).excitation((int) gas.particles(), moments);
    }

    @Override
    public Cost occupationCost(int accuracy, int levels) {
        int bits = workingBits(accuracy);
        // Level ν needs about bits/(νx) terms, so the work of many levels is a harmonic sum.
        double terms =
                Math.min(2 * plainTerms(bits) * levels, gas.particles() + levels + bits * Math.log1p(levels) / x);
        return cost(accuracy, 0).then(new Cost((4 * terms + 30.0 * levels) * BallCosts.multiplication(bits), 0));
    }

    @Override
    public IdealGas gas() {
        return gas;
    }

    @Override
    public Rings rings(BoltzmannFactor b, int accuracy) {
        return run(b, accuracy, 0).rings();
    }

    @Override
    public int ringLengths(int accuracy) {
        return RecurrenceRun.distinctCycles(gas, x, workingBits(accuracy));
    }

    @Override
    public int likelyRingLengths(int accuracy) {
        return (int)
                Math.min(ringLengths(accuracy), 2 + 1.5 * workingBits(accuracy) * Math.log(2) / cancellation.decay());
    }
}
