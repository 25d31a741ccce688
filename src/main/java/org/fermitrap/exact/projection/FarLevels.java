package org.fermitrap.exact.projection;

import java.math.BigInteger;
import java.util.Arrays;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.model.Shells;

/**
 * The levels on one side of the window, summed in closed form: S_j(k) = Σ_m g_m·e_m^j·(ρ·b^m)^k for j = 0, 1, 2.
 *
 * <p>Here m counts levels away from the window, g_m are their states, e_m ≥ 0 the quanta of one particle or hole, and ρ
 * the odds of the first. Since g_m·e_m^j is a polynomial P in m, Newton's forward differences give
 * Σ P(m)·q^m = Σ_i Δ^i P(0)·q^i/(1 − q)^(i+1).
 */
final class FarLevels {
    static final int MOMENTS = 3;

    /** S_j(k) at [j][k − 1]. */
    private final Ball[][] sums;

    private final Ball odds;

    private FarLevels(Ball[][] sums, Ball odds) {
        this.sums = sums;
        this.odds = odds;
    }

    /** Particles in all levels from the window's top. */
    static FarLevels above(LevelWindow window, Ball centreOdds, Ball b, int bits) {
        long quanta = window.high() - window.centre();
        Ball odds = centreOdds.times(b.pow(quanta, bits), bits);
        return new FarLevels(endless(window, window.high(), 1, quanta, odds, b, bits), odds);
    }

    /** Holes in the levels under the window: an endless sum, less its continuation to negative levels. */
    static FarLevels below(LevelWindow window, Ball centreOdds, Ball b, int bits) {
        Ball[][] sums = new Ball[MOMENTS][window.terms()];
        if (window.low() == 0) {
            for (Ball[] row : sums) {
                Arrays.fill(row, Ball.ZERO);
            }
            return new FarLevels(sums, Ball.ZERO);
        }
        long quanta = window.centre() - window.low() + 1;
        Ball odds = b.pow(quanta, bits).over(centreOdds, bits);
        Ball[][] all = endless(window, window.low() - 1, -1, quanta, odds, b, bits);
        Ball[][] unreal =
                endless(window, -1, -1, window.centre() + 1, odds.times(b.pow(window.low(), bits), bits), b, bits);
        for (int j = 0; j < MOMENTS; j++) {
            for (int k = 0; k < window.terms(); k++) {
                sums[j][k] = all[j][k].minus(unreal[j][k], bits);
            }
        }
        return new FarLevels(sums, odds);
    }

    private static Ball[][] endless(
            LevelWindow window, long level, int direction, long quanta, Ball odds, Ball b, int bits) {
        Ball[][] differences = differences(window.shells(), level, direction, quanta);
        Ball[][] sums = new Ball[MOMENTS][window.terms()];
        Ball[] basis = new Ball[window.shells().dimensions() + MOMENTS - 1];
        Ball q = Ball.ONE;
        Ball oddsPower = Ball.ONE;
        for (int k = 0; k < window.terms(); k++) {
            q = q.times(b, bits);
            oddsPower = oddsPower.times(odds, bits);
            Ball inverseGap = Ball.ONE.over(Ball.ONE.minus(q, bits), bits);
            Ball step = q.times(inverseGap, bits);
            basis[0] = oddsPower.times(inverseGap, bits);
            for (int i = 1; i < basis.length; i++) {
                basis[i] = basis[i - 1].times(step, bits);
            }
            for (int j = 0; j < MOMENTS; j++) {
                sums[j][k] = DotProduct.of(differences[j], basis, bits);
            }
        }
        return sums;
    }

    /** Δ^i (g_m·e_m^j) at m = 0, at [j][i]; the polynomial has degree d − 1 + j. */
    private static Ball[][] differences(Shells shells, long level, int direction, long quanta) {
        Ball[][] differences = new Ball[MOMENTS][];
        for (int j = 0; j < MOMENTS; j++) {
            BigInteger[] values = new BigInteger[shells.dimensions() + j];
            for (int m = 0; m < values.length; m++) {
                values[m] = shells.states(level + (long) direction * m)
                        .multiply(BigInteger.valueOf(quanta + m).pow(j));
            }
            differences[j] = new Ball[values.length];
            for (int i = 0; i < values.length; i++) {
                differences[j][i] = Ball.of(values[0]);
                for (int m = 0; m + 1 < values.length - i; m++) {
                    values[m] = values[m + 1].subtract(values[m]);
                }
            }
        }
        return differences;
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
