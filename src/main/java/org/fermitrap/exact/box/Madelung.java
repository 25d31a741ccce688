package org.fermitrap.exact.box;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Roots;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;

/** ξ_M·L = −2.837297…, the potential that a unit charge feels from its own images in a cube, with their background. */
public final class Madelung {
    private Madelung() {}

    /** To about this precision. */
    public static Ball constant(int bits) {
        return summed(shells(bits), bits + 16);
    }

    private static int shells(int bits) {
        return (int) ((bits + 8) * Math.log(2) / Math.PI);
    }

    /**
     * Ewald's sum, split where its halves fall alike: Σ (erfc(√π·|n|)/|n| + e^(−πn²)/πn²) − 3, over the first shells. A
     * shell M has at most 18M vectors and adds under 12e^(−πM), so the rest is under 13 times that exponential at the
     * first one left out.
     */
    static Ball summed(int shells, int bits) {
        Ball pi = Roots.pi(bits);
        GaussianTail erfc = new GaussianTail(1, bits);
        Ball sum = Ball.of(-3);
        for (Ball term : Parallel.map(shells, index -> term(index + 1, pi, erfc, bits))) {
            sum = sum.plus(term, bits);
        }
        return sum.widen(Magnitude.decay(Math.PI * (shells + 1)).times(Magnitude.of(13, 0)));
    }

    private static Ball term(int shell, Ball pi, GaussianTail erfc, int wholeBits) {
        long count = Vectors.leaders(3, shell).stream()
                .mapToLong(Vectors::imageCount)
                .sum();
        int bits = Math.max(Long.SIZE, wholeBits - (int) (Math.PI * (shell - 1) / Math.log(2)));
        Ball exponent = pi.times(shell, bits + Integer.SIZE);
        Ball near = erfc.beyond(Roots.root(exponent, 2, bits + Integer.SIZE), bits)
                .over(Roots.root(Ball.of(shell), 2, bits), bits);
        return near.plus(Exponential.exp(exponent.negate(), bits).over(exponent, bits), bits)
                .times(count, bits);
    }

    public static Cost cost(int bits) {
        return new Cost(
                shells(bits)
                        * (GaussianTail.work(1, bits) * BallCosts.multiplication(bits) / 2 + BallCosts.function(bits)),
                0);
    }
}
