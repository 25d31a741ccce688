package org.fermitrap.exact.route;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Roots;
import org.fermitrap.model.Model;

/**
 * An oscillator of frequency f at inverse temperature β.
 *
 * @param x the level spacing over T: βf, or 2P·asinh(βf/2P) with beads
 * @param rate β·∂x/∂β
 * @param lag rate − x, exactly zero without beads
 * @param bend −β²·∂²x/∂β²
 */
public record ModeSpacing(Ball x, Ball rate, Ball lag, Ball bend) {
    public static ModeSpacing of(Ball betaF, Model model, int bits) {
        if (!model.hasBeads()) {
            return new ModeSpacing(betaF, betaF, Ball.ZERO, Ball.ZERO);
        }
        Ball s = betaF.over(2 * model.trap().beads(), bits);
        Ball square = s.squared(bits);
        Ball stretch = Ball.ONE.plus(square, bits);
        Ball root = Roots.root(stretch, 2, bits);
        Ball asinh = Logarithm.log1p(s.plus(square.over(Ball.ONE.plus(root, bits), bits), bits), bits);
        Ball x = asinh.times(2 * model.trap().beads(), bits);
        Ball rate = betaF.over(root, bits);
        return new ModeSpacing(
                x, rate, rate.minus(x, bits), rate.times(square, bits).over(stretch, bits));
    }
}
