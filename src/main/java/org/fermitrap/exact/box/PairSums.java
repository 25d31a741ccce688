package org.fermitrap.exact.box;

import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.shape.Bin;

/**
 * The sums over the pairs of a box at one temperature, from which every correlation follows. Each is a total over all
 * particles, and encloses its true value. Any thread may ask.
 *
 * <p>The exchange at a wave is T(n) = N·(S(q) − 1). The second and third need a box with no twist or cutoff, and T &gt;
 * 0.
 */
public interface PairSums {
    /** T(n). */
    Ball exchanged(Wave wave);

    /** N·F(q, τ), where τ is this share of β. */
    Ball lagged(Wave wave, Rational lag);

    /** The mean of that over all lags. */
    Ball overLags(Wave wave);

    /** The sums of T(n) over all waves. */
    Totals totals();

    /** What needs all waves at once. */
    interface Totals {
        /** Σ T(n)/|n|² over n ≠ 0, in three dimensions. */
        Ball coulomb();

        /** Σ T(n)·e^(iq·r) over n ≠ 0, in the mean over the directions and over each of these bins. */
        Function<Bin, Ball> overSpheres(List<Bin> bins);
    }
}
