package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.work.Parallel;

/**
 * The sums of {@link Spectrum#sums} for a trap, in closed form.
 *
 * <p>With m the levels from the edge, states·distance^j is a polynomial P in m. Newton's forward differences then give
 * Σ P(m)·q^m = Σ_i Δ^i P(0)·q^i/(1 − q)^(i+1), with q = b^k.
 */
record TrapSums(HarmonicTrap trap, Ball b, int terms, int bits) {
    private static final double WORTH_THREADS_SECONDS = 2e-3;

    /** A falling range is an endless sum, less its continuation to negative levels. */
    Ball[][] over(LevelRange range) {
        long origin = range.origin().numerator().longValueExact();
        Ball[][] sums = endless(range.edge(), range.rising() ? 1 : -1, Math.abs(range.edge() - origin), range.odds());
        if (range.rising()) {
            return sums;
        }
        Ball[][] unreal = endless(-1, -1, origin + 1, range.odds().times(b.pow(range.edge() + 1, bits), bits));
        for (int j = 0; j < sums.length; j++) {
            for (int k = 0; k < terms; k++) {
                sums[j][k] = sums[j][k].minus(unreal[j][k], bits);
            }
        }
        return sums;
    }

    /** h = (1 − q)^(−d), and its derivatives q·∂/∂q. */
    Ball[][] overAll(int moments) {
        Ball[][] sums = new Ball[moments + 1][terms];
        Ball[] powers = new Ball[terms];
        Ball q = Ball.ONE;
        for (int k = 0; k < terms; k++) {
            q = q.times(b, bits);
            if (q.upper().isLessThan(b.lower().shift(-bits))) {
                q = Ball.ZERO.widen(q.upper()); // its digits would cost full multiplications and change nothing
            }
            powers[k] = q;
        }
        if (terms * BallCosts.multiplication(bits) > WORTH_THREADS_SECONDS) {
            Parallel.map(terms, k -> fill(sums, k, powers[k]));
        } else {
            for (int k = 0; k < terms; k++) {
                fill(sums, k, powers[k]);
            }
        }
        return sums;
    }

    private Ball fill(Ball[][] sums, int k, Ball q) {
        Ball inverseGap = Ball.ONE.over(Ball.ONE.minus(q, bits), bits);
        sums[0][k] = inverseGap.pow(trap.dimensions(), bits);
        if (sums.length > 1) {

            Ball mean = q.times(inverseGap, bits).times(trap.dimensions(), bits);
            sums[1][k] = mean.times(sums[0][k], bits);
            if (sums.length > 2) {
                sums[2][k] = sums[1][k].times(mean.plus(inverseGap, bits), bits);
            }
        }
        return sums[0][k];
    }

    private Ball[][] endless(long level, int direction, long distance, Ball odds) {
        Ball[][] differences = differences(level, direction, distance);
        Ball[][] sums = new Ball[LevelRange.MOMENTS][terms];
        Ball[] basis = new Ball[trap.dimensions() + LevelRange.MOMENTS - 1];
        Ball q = Ball.ONE;
        Ball oddsPower = Ball.ONE;
        for (int k = 0; k < terms; k++) {
            q = q.times(b, bits);
            oddsPower = oddsPower.times(odds, bits);
            Ball inverseGap = Ball.ONE.over(Ball.ONE.minus(q, bits), bits);
            Ball step = q.times(inverseGap, bits);
            basis[0] = oddsPower.times(inverseGap, bits);
            for (int i = 1; i < basis.length; i++) {
                basis[i] = basis[i - 1].times(step, bits);
            }
            for (int j = 0; j < sums.length; j++) {
                sums[j][k] = DotProduct.of(differences[j], basis, bits);
            }
        }
        return sums;
    }

    /** Δ^i P(0) at [j][i]; the polynomial has degree d − 1 + j. */
    private Ball[][] differences(long level, int direction, long distance) {
        Ball[][] differences = new Ball[LevelRange.MOMENTS][];
        for (int j = 0; j < differences.length; j++) {
            BigInteger[] values = new BigInteger[trap.dimensions() + j];
            for (int m = 0; m < values.length; m++) {
                values[m] = trap.states(level + (long) direction * m)
                        .multiply(BigInteger.valueOf(distance + m).pow(j));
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
}
