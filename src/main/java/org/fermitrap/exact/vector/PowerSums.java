package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorSum;

/** Sums over listed levels at b^k, for one k after another. Each sum has an absolute precision. */
final class PowerSums {
    /**
     * A level.
     *
     * @param weights its states, times its quanta to the powers 0, 1 and 2
     * @param quanta within a few units in the last place
     */
    record Level(List<BallConstant> weights, double quanta) {
        static Level of(Ball states, Rational quanta, int bits) {
            Ball first = states.times(Ball.of(quanta, bits), bits);
            return new Level(
                    List.of(
                            BallConstant.of(states),
                            BallConstant.of(first),
                            BallConstant.of(first.times(Ball.of(quanta, bits), bits))),
                    quanta.toDouble());
        }
    }

    private final List<Level> levels;
    private final List<BallVector> factors;
    private final List<BallVector> powers;
    private final int bits;

    /** Takes the Boltzmann factor b^quanta of each level, and the power of it that the first sum needs. */
    PowerSums(List<Level> levels, List<BallVector> factors, List<BallVector> powers, int bits) {
        this.levels = levels;
        this.factors = factors;
        this.powers = new ArrayList<>(powers);
        this.bits = bits;
    }

    /** Multiplies to an absolute precision of about 2^−bits, so that a small product takes few limbs. */
    static BallVector product(BallVector a, BallVector b, int bits) {
        long size = Math.max(-bits, a.upper().times(b.upper()).ceilingExponent());
        return a.withBits(bits + (int) Math.min(0, size) + Integer.SIZE / 2).times(b);
    }

    /**
     * Sums the first levels, whose count must not rise from call to call. The others add at most rest[j] to the moment
     * j.
     */
    Moments sum(int count, int order, Magnitude[] rest) {
        return Moments.of(order, j -> {
            VectorSum sum = powers.get(0).withBits(bits).sum();
            for (int i = 0; i < count; i++) {
                sum.add(powers.get(i), levels.get(i).weights().get(j));
            }
            return sum.total().widen(rest[j]);
        });
    }

    /** Raises the powers of the first levels from k to k + 1. */
    void advance(int count) {
        for (int i = 0; i < count; i++) {
            powers.set(i, product(powers.get(i), factors.get(i), bits));
        }
    }
}
