package org.fermitrap.model.spectrum;

import java.util.Arrays;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;

/**
 * The sums of {@link Spectrum#sums} over all levels of a separable spectrum from an edge up.
 *
 * <p>The first few terms are the whole sum, a product over the axes, less the levels under the edge. That cancels
 * more with each term, but fewer levels matter with each, so the later ones list their levels and bound the rest.
 */
final class EndlessSums {
    private static final int GUARD_BITS = 24;

    private final SeparableSpectrum spectrum;

    EndlessSums(SeparableSpectrum spectrum) {
        this.spectrum = spectrum;
    }

    Ball[][] above(LevelRange range, BoltzmannFactor b, int terms, int bits) {
        double x = b.x().approximate();
        return above(range, b, terms, subtractedTerms(range.edge(), x, terms, bits), bits, bits);
    }

    /** With that many terms by subtraction, and the others listed to about 2^(−cutBits). */
    Ball[][] above(LevelRange range, BoltzmannFactor b, int terms, int subtracted, int cutBits, int bits) {
        Ball[][] sums = new Ball[LevelRange.MOMENTS][terms];
        if (subtracted < terms) {
            double y = (subtracted + 1) * b.x().approximate();
            long end = Math.max(range.edge() + 2, spectrum.levelFrom(reach(range.edge(), y, cutBits)));
            sums = new PlainSums(spectrum, range, b, bits)
                    .over(
                            end - range.edge(),
                            weightFrom(end, b.x().times(subtracted + 1L, Long.SIZE)),
                            subtracted,
                            terms);
        }
        if (subtracted > 0) {
            int wide = wideBits(range.edge(), b.x().approximate(), subtracted, bits);
            // The sums fall as x grows. Taking them at its two ends keeps its radius out of the cancellation.
            Ball radius = b.x().radius().toBall();
            Ball[][] most = bySubtraction(range, b.x().midpoint().minus(radius, wide + GUARD_BITS), subtracted, wide);
            Ball[][] least = bySubtraction(range, b.x().midpoint().plus(radius, wide + GUARD_BITS), subtracted, wide);
            Ball odds = Ball.ONE;
            for (int k = 0; k < subtracted; k++) {
                odds = odds.times(range.odds(), bits);
                for (int j = 0; j < sums.length; j++) {
                    sums[j][k] = least[j][k]
                            .widen(most[j][k].minus(least[j][k], wide).upper())
                            .times(odds, bits);
                }
            }
        }
        return sums;
    }

    /** For a range whose odds are 1. */
    private Ball[][] bySubtraction(LevelRange range, Ball x, int terms, int bits) {
        BoltzmannFactor b = new BoltzmannFactor(x, Exponential.exp(x.negate(), bits));
        Ball[][] sums = spectrum.whole(x, terms, bits);
        Ball[][] lower = range.edge() == 0
                ? new Ball[0][]
                : new PlainSums(spectrum, LevelRange.ALL, b, bits).over(range.edge(), List.of(), 0, terms);
        Ball origin = Ball.of(range.origin(), bits);
        Ball step = b.pow(spectrum.quanta(range.edge()).negate(), bits);
        Ball scale = Ball.ONE;
        for (int k = 0; k < terms; k++) {
            for (int j = 0; j < lower.length; j++) {
                sums[j][k] = sums[j][k].minus(lower[j][k], bits);
            }
            scale = scale.times(step, bits);
            Ball first = sums[1][k].minus(origin.times(sums[0][k], bits), bits);
            sums[2][k] = sums[2][k]
                    .minus(origin.times(sums[1][k].plus(first, bits), bits), bits)
                    .times(scale, bits);
            sums[1][k] = first.times(scale, bits);
            sums[0][k] = sums[0][k].times(scale, bits);
        }
        return sums;
    }

    /**
     * Bounds Σ quanta^j·e^(−y(quanta − E)) over the states from the level with E quanta up, for every y from
     * {@code least} on. It is at most e^(λE)·Σ quanta^j·e^(−λ·quanta) over all states, for any 0 &lt; λ ≤ y.
     */
    List<Magnitude> weightFrom(long level, Ball least) {
        Ball y = Ball.of(
                Math.min(least.lower().toBall().approximate(), (1 + spectrum.power()) / spectrum.roughQuanta(level))
                        * 0.999);
        Ball lift = Exponential.exp(y.times(Ball.of(spectrum.quanta(level), Long.SIZE), Long.SIZE), Long.SIZE);
        return Arrays.stream(spectrum.whole(y, 1, Long.SIZE))
                .map(sum -> sum[0].times(lift, Long.SIZE).upper())
                .toList();
    }

    /** The quanta past which levels add less than 2^(−bits) to a term with this y. */
    private double reach(long edge, double y, int bits) {
        double depth = bits * Math.log(2);
        double start = spectrum.roughQuanta(edge + 1);
        return start
                + (depth
                                + (3 + spectrum.power())
                                        * Math.log(2
                                                + (start + depth / y)
                                                        / spectrum.ladderStep().orElse(1)))
                        / y;
    }

    private int wideBits(long edge, double x, int subtracted, int bits) {
        return bits
                + GUARD_BITS
                + (int) Math.min(
                        1e8,
                        (subtracted * x * spectrum.roughQuanta(edge)
                                        + 3
                                                * Math.log1p(spectrum.statesBelow(edge)
                                                        .doubleValue()))
                                / Math.log(2));
    }

    private int subtractedTerms(long edge, double x, int terms, int bits) {
        int best = terms;
        for (int count = 0; count < terms; count += count / 2 + 1) {
            best = work(edge, x, terms, count, bits) < work(edge, x, terms, best, bits) ? count : best;
        }
        return best;
    }

    /** The multiplications of {@link #above}. */
    double work(long edge, double x, int terms, int bits) {
        return work(edge, x, terms, subtractedTerms(edge, x, terms, bits), bits);
    }

    private double work(long edge, double x, int terms, int subtracted, int bits) {
        int wide = wideBits(edge, x, subtracted, bits);
        double subtracting = subtracted == 0
                ? 0
                : 2
                        * (spectrum.wholeWork(subtracted, wide) + edge * (10 + 3.0 * subtracted))
                        * BallCosts.multiplication(wide)
                        / BallCosts.multiplication(bits);
        double listing = 0;
        for (int k = subtracted + 1; k <= terms; k += k / 2 + 1) {
            double levels = 3
                    + spectrum.roughLevelCount(reach(edge, k * x, bits))
                    - spectrum.roughLevelCount(spectrum.roughQuanta(edge));
            listing += levels * (3.0 * Math.min(k / 2 + 1, terms - k + 1) + (k == subtracted + 1 ? 20 : 0));
        }
        return subtracting + listing;
    }
}
