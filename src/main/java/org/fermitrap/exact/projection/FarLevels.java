package org.fermitrap.exact.projection;

import java.util.Arrays;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.LevelRange;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * The levels on one side of the window, summed: S_j(k) = Σ g·e^j·odds^k for j = 0, 1, 2.
 *
 * <p>Here g are a level's states, and e ≥ 0 the quanta of one particle or hole in it. ρ is the odds of the nearest.
 */
final class FarLevels {
    /** S_j(k) at [j][k − 1]. */
    private final Ball[][] sums;

    private final Ball odds;

    private FarLevels(LevelWindow window, long edge, boolean rising, Ball centreOdds, BoltzmannFactor b, int bits) {
        Spectrum spectrum = window.shells().spectrum();
        if (edge < 0 || edge == spectrum.levelCount()) {
            odds = Ball.ZERO;
            sums = new Ball[LevelRange.MOMENTS][window.terms()];
            for (Ball[] row : sums) {
                Arrays.fill(row, Ball.ZERO);
            }
            return;
        }
        Ball weight = b.pow(window.offset(edge).abs(), bits);
        odds = rising ? weight.times(centreOdds, bits) : weight.over(centreOdds, bits);
        sums = spectrum.sums(
                new LevelRange(edge, rising, spectrum.quanta(window.centre()), odds), b, window.terms(), bits);
        long spin = window.shells().spinStates();
        for (int j = 0; spin > 1 && j < sums.length; j++) {
            Ball[] row = sums[j];
            Arrays.setAll(row, k -> row[k].times(spin, bits));
        }
    }

    /** Particles in all levels from the window's top. */
    static FarLevels above(LevelWindow window, Ball centreOdds, BoltzmannFactor b, int bits) {
        return new FarLevels(window, window.high(), true, centreOdds, b, bits);
    }

    /** Holes in the levels under the window. */
    static FarLevels below(LevelWindow window, Ball centreOdds, BoltzmannFactor b, int bits) {
        return new FarLevels(window, window.low() - 1, false, centreOdds, b, bits);
    }

    Ball sum(int moment, int k) {
        return sums[moment][k - 1];
    }

    /** Bounds Σ k·S_j(k) over the terms past the last, K: S_j(k + 1) ≤ ρ·S_j(k) makes it S_j(K)·(K + 1)·ρ/(1 − ρ)². */
    Magnitude truncation(int moment) {
        int last = sums[moment].length;
        Ball gap = Ball.ONE.minus(odds, Long.SIZE);
        if (gap.certainSign() <= 0) {
            return Magnitude.INFINITE;
        }
        return sum(moment, last)
                .times(odds, Long.SIZE)
                .times(last + 1L, Long.SIZE)
                .over(gap.squared(Long.SIZE), Long.SIZE)
                .upper();
    }
}
