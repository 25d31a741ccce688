package org.fermitrap.model.spectrum;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;

/**
 * The weight of one quantum of energy at some temperature.
 *
 * @param x the quantum over T
 * @param b e^(−x)
 */
public record BoltzmannFactor(Ball x, Ball b) {
    /** At T = 0. */
    public static final BoltzmannFactor COLD = new BoltzmannFactor(Ball.UNKNOWN, Ball.ZERO);

    /** b to a power. */
    public Ball pow(Rational quanta, int bits) {
        if (quanta.isInteger() && quanta.numerator().bitLength() < Long.SIZE - 1) {
            return b.pow(quanta.numerator().longValue(), bits);
        }
        // The exponential loses the bits that its argument has before the point.
        int wide = bits + Long.SIZE;
        return Exponential.exp(x.times(Ball.of(quanta.negate(), wide), wide), bits);
    }

    public BoltzmannFactor round(int bits) {
        return new BoltzmannFactor(x, b.round(bits));
    }

    /** {@link #pow} for one thread, remembering its results, since the gaps between levels often repeat. */
    public Function<Rational, Ball> powers(int bits) {
        Map<Rational, Ball> known = new HashMap<>();
        return quanta -> {
            Ball power = known.get(quanta);
            if (power == null) {
                power = pow(quanta, bits);
                if (known.size() < 10_000) {
                    known.put(quanta, power);
                }
            }
            return power;
        };
    }
}
