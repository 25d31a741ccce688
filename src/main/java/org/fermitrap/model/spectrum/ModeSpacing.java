package org.fermitrap.model.spectrum;

import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;

/**
 * An oscillator of frequency f at inverse temperature β.
 *
 * @param x the level spacing over T: βf, or with beads P·asinh √q, which for the primitive action is 2P·asinh(βf/2P)
 * @param rate β·∂x/∂β
 * @param lag rate − x, exactly zero without beads
 * @param bend −β²·∂²x/∂β²
 */
public record ModeSpacing(Ball x, Ball rate, Ball lag, Ball bend) {
    static ModeSpacing exact(Ball betaF) {
        return new ModeSpacing(betaF, betaF, Ball.ZERO, Ball.ZERO);
    }

    public static ModeSpacing of(Ball betaF, Well trap, int bits) {
        if (!trap.hasBeads()) {
            return exact(betaF);
        }
        if (trap.action() != Action.PRIMITIVE) {
            return ofHigherOrder(betaF, trap, bits);
        }
        Ball s = betaF.over(2 * trap.beads(), bits);
        Ball square = s.squared(bits);
        Ball stretch = Ball.ONE.plus(square, bits);
        Ball root = Roots.root(stretch, 2, bits);
        Ball asinh = Logarithm.log1p(s.plus(square.over(Ball.ONE.plus(root, bits), bits), bits), bits);
        Ball x = asinh.times(2 * trap.beads(), bits);
        Ball rate = betaF.over(root, bits);
        return new ModeSpacing(
                x, rate, rate.minus(x, bits), rate.times(square, bits).over(stretch, bits));
    }

    /** With D = β·∂/∂β and R² = q(1 + q), Dx = P·Dq/2R and D²x = Dx·(D²q/Dq − Dq(1 + 2q)/2R²). */
    private static ModeSpacing ofHigherOrder(Ball betaF, Well trap, int bits) {
        Ball s = betaF.over(trap.beads(), bits).squared(bits);
        List<Rational> coefficients = trap.action().coefficients();
        Ball[] q = {Ball.ZERO, Ball.ZERO, Ball.ZERO};
        for (int power = coefficients.size(); power > 0; power--) {
            Ball coefficient = Ball.of(coefficients.get(power - 1), bits);
            for (int order = 0; order < q.length; order++) {
                q[order] = q[order].plus(coefficient, bits).times(s, bits);
                coefficient = coefficient.times(2L * power, bits);
            }
        }
        Ball sinh = Roots.root(q[0], 2, bits);
        Ball cosh = Roots.root(Ball.ONE.plus(q[0], bits), 2, bits);
        Ball twoR = sinh.times(cosh, bits).shift(1);
        Ball x = Logarithm.log1p(sinh.plus(q[0].over(Ball.ONE.plus(cosh, bits), bits), bits), bits)
                .times(trap.beads(), bits);
        Ball rate = q[1].over(twoR, bits).times(trap.beads(), bits);
        Ball growth = q[2].over(q[1], bits)
                .minus(
                        q[1].times(Ball.ONE.plus(q[0].shift(1), bits), bits)
                                .shift(1)
                                .over(twoR.squared(bits), bits),
                        bits);
        return new ModeSpacing(x, rate, rate.minus(x, bits), rate.times(Ball.ONE.minus(growth, bits), bits));
    }

    ModeSpacing half() {
        return new ModeSpacing(x.shift(-1), rate.shift(-1), lag.shift(-1), bend.shift(-1));
    }

    ModeSpacing plus(ModeSpacing other, int bits) {
        return new ModeSpacing(
                x.plus(other.x, bits),
                rate.plus(other.rate, bits),
                lag.plus(other.lag, bits),
                bend.plus(other.bend, bits));
    }
}
