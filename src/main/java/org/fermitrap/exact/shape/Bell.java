package org.fermitrap.exact.shape;

import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Magnitude;

/**
 * A Gaussian of the radius t, as height·e^(−(steepness·t)²). Its integral is the weight, times a constant.
 *
 * @param height weight·steepness^d
 * @param leastSteepness a lower bound
 */
record Bell(Ball weight, Ball height, Ball steepness, double leastSteepness) {
    /** Outweighs the few roundings of a bound that is formed in doubles. */
    private static final double MARGIN = 1 - 1e-9;

    /** Past this, e^(−z) leaves the range of exponents. */
    private static final double MOST_EXPONENT = 1e17;

    static Bell of(Ball weight, Ball steepness, int dimensions, int bits) {
        return new Bell(
                weight,
                weight.times(steepness.pow(dimensions, bits), bits),
                steepness,
                steepness.lower().toBall().approximate() * MARGIN);
    }

    /** One whose {@link #size} bounds the sum of theirs. They must be in order, with the steepest first. */
    static Bell envelope(List<Bell> bells) {
        Magnitude weight = Magnitude.ZERO;
        Magnitude height = Magnitude.ZERO;
        for (Bell bell : bells) {
            weight = weight.plus(bell.weight.upper());
            height = height.plus(bell.height.upper());
        }
        Bell flattest = bells.get(bells.size() - 1);
        return new Bell(Ball.ZERO.widen(weight), Ball.ZERO.widen(height), flattest.steepness, flattest.leastSteepness);
    }

    /** Bounds its value, or its tail, from this radius on. In up to six dimensions a tail is under (1 + z)²·e^(−z). */
    Magnitude size(double t, boolean tail) {
        double z = Math.min(MOST_EXPONENT, Math.pow(leastSteepness * t, 2));
        double logSize = (tail ? 2 * Math.log1p(z) / MARGIN : 0) - z * MARGIN;
        return (tail ? weight : height).upper().shift((long) Math.ceil(logSize / Math.log(2)));
    }

    Ball at(Ball t, int bits) {
        int wide = wideBits(t, bits);
        return height.times(Exponential.exp(scaled(t, wide).squared(wide).negate(), bits), bits);
    }

    Ball beyond(Ball t, GaussianTail tail, int bits) {
        return weight.times(tail.beyond(scaled(t, wideBits(t, bits)), bits), bits);
    }

    /** An exponential loses the bits that its argument has before the point. */
    private int wideBits(Ball t, int bits) {
        return bits + 2 * (int) Math.max(0, Math.min(Long.SIZE, steepness.reach + t.reach));
    }

    private Ball scaled(Ball t, int bits) {
        return steepness.round(bits).times(t.round(bits), bits);
    }
}
