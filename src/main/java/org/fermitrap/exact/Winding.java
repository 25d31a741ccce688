package org.fermitrap.exact;

import java.util.List;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.ThetaSeries;

/**
 * W2, the mean square winding number of all paths in a box, and the superfluid fraction mL²·W2/(dβN).
 *
 * <p>On each axis a ring of k winds W times with the weight e^(−π²W²/kx), whatever the other rings do.
 */
record Winding(Ball meanSquare, Ball superfluid) {

    static Winding of(Model model, List<Mixture.Part<Rings>> species, Ball x, int bits) {
        Ball piSquared = Roots.pi(bits).squared(bits);
        ThetaSeries theta = new ThetaSeries(Rational.ZERO, bits, bits);
        IntFunction<Ball> ofParticle = k -> {
            Ball[] sums = theta.at(piSquared.over(x.times(k, bits), bits));
            return sums[1].over(sums[0].times(k, bits), bits);
        };
        Ball ofAxis = Ball.ZERO;
        for (Mixture.Part<Rings> part : species) {
            Rings rings = part.route();
            Ball sum = Ball.ZERO;
            for (int k = 1; k <= rings.longest(); k++) {
                Ball share = ofParticle.apply(k);
                if (k == rings.longest() && k < rings.most()) {
                    // Merged rings have kx > bits·ln 2. Past kx = 2 a particle's share rises with k, towards x/2π².
                    share = share.widen(
                            ofParticle.apply(rings.most()).minus(share, bits).upper());
                }
                sum = sum.plus(rings.particles(k).times(share, bits), bits);
            }
            ofAxis = ofAxis.plus(sum.times(rings.correction(), bits).times(part.count(), bits), bits);
        }
        return new Winding(
                ofAxis.times(model.box().dimensions(), bits),
                ofAxis.times(piSquared.shift(1), bits).over(x.times(model.particles(), bits), bits));
    }

    /** The multiplications for one length of ring. */
    static double work(double bits) {
        return 150 + 20 * Math.sqrt(bits);
    }
}
