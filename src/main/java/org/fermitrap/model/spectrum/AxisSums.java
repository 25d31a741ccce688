package org.fermitrap.model.spectrum;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;

/**
 * The sums over all states of oscillators that each have their own spacing. With x = βΩ, they are h_k and its first two
 * derivatives in −x, divided by k and k². In exact time those are Σ quanta^j·e^(−kx·quanta).
 */
final class AxisSums {
    /** Within the limits, 1 − q loses 20 bits and q^N 24. Too few guard bits would only widen the balls. */
    private static final int GUARD_BITS = 48;

    private AxisSums() {}

    /** The spacing over T on each axis. */
    static List<ModeSpacing> modes(Well well, Ball x, int bits) {
        return well.aspect().stream()
                .map(part -> ModeSpacing.of(x.times(Ball.of(part, bits), bits), well, bits))
                .toList();
    }

    /** At [j][k − 1]. ln h_k is a sum over the axes, so the means and the variances add. */
    static Ball[][] of(Well well, Ball x, int terms, int precision) {
        int bits = precision + GUARD_BITS;
        Ball[][] sums = new Ball[LevelRange.MOMENTS][terms];
        Arrays.setAll(
                sums,
                j -> Collections.nCopies(terms, j == 0 ? Ball.ONE : Ball.ZERO).toArray(Ball[]::new));
        for (ModeSpacing mode : modes(well, x, bits)) {
            Ball b = Exponential.exp(mode.x().negate(), bits);
            Ball slope = mode.rate().over(x, bits);
            Ball bend = mode.bend().over(x.squared(bits), bits);
            Ball q = Ball.ONE;
            for (int k = 0; k < terms; k++) {
                q = q.times(b, bits);
                Ball own = Ball.ONE.over(Ball.ONE.minus(q, bits), bits);
                Ball quanta = q.times(own, bits);
                Ball curvature = slope.squared(bits).times(own, bits).plus(bend.over(k + 1L, bits), bits);
                sums[0][k] = sums[0][k].times(own, bits);
                sums[1][k] = sums[1][k].plus(slope.times(quanta, bits), bits);
                sums[2][k] = sums[2][k].plus(curvature.times(quanta, bits), bits);
            }
        }
        for (int k = 0; k < terms; k++) {
            sums[2][k] = sums[2][k].plus(sums[1][k].squared(bits), bits).times(sums[0][k], precision);
            sums[1][k] = sums[1][k].times(sums[0][k], precision);
            sums[0][k] = sums[0][k].round(precision);
        }
        return sums;
    }

    /** The multiplications of {@link #of}. */
    static double work(Well well, int terms, double bits) {
        return well.dimensions() * (20.0 * terms + (well.hasBeads() ? 4 : 1) * (35 + 2 * Math.sqrt(bits)));
    }

    /** The first of the sums in doubles, for k = 1. */
    static double rough(Well well, double x) {
        double product = 1;
        for (Rational part : well.aspect()) {
            product /= -StrictMath.expm1(-well.roughSpacing(x * part.toDouble()));
        }
        return product;
    }
}
