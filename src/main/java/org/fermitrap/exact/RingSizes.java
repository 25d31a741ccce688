package org.fermitrap.exact;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.ModeSpacing;
import org.fermitrap.model.spectrum.Well;

/**
 * How far the particles of a ring spread along one axis of a trap. Their positions are Gaussian, and a ring of k
 * enters only through q = b^k.
 *
 * @param ground the variance of an endless ring, x′/(2mω²)
 * @param centre what moving the centre of mass from w to Ω adds to the variance of each particle
 */
record RingSizes(Ball ground, Ball b, Ball centre, int bits) {

    static RingSizes of(Model model, Ball beta, int axis, int bits) {
        Ball frequency = model.quantum(bits).times(Ball.of(model.trap().aspect().get(axis), bits), bits);
        RingSizes own = ofMode(model.trap(), beta, frequency, bits);
        if (!model.hasCentreOfMassFactor()) {
            return own;
        }
        RingSizes whole = ofMode(model.trap(), beta, model.trap().omega().toBall(bits), bits);
        Ball shift = whole.aboutCentre(whole.b).minus(own.aboutCentre(own.b), bits);
        return new RingSizes(own.ground, own.b, shift.over(model.particles(), bits), bits);
    }

    private static RingSizes ofMode(Well trap, Ball beta, Ball frequency, int bits) {
        Ball betaF = beta.times(frequency, bits);
        ModeSpacing mode = ModeSpacing.of(betaF, trap, bits);
        Ball stiffness = Ball.of(trap.lengthScale().inertia(), bits)
                .times(frequency, bits)
                .times(betaF, bits);
        return new RingSizes(
                mode.rate().over(stiffness, bits).shift(-1),
                Exponential.exp(mode.x().negate(), bits),
                Ball.ZERO,
                bits);
    }

    /** q at each length of these rings. The last ball holds that of the longer rings too. */
    Ball[] powers(Rings rings) {
        Ball[] powers = new Ball[rings.longest() + 1];
        powers[0] = Ball.ONE;
        for (int k = 1; k < powers.length; k++) {
            Ball q = powers[k - 1].times(b, bits);
            powers[k] = k == rings.longest() && k < rings.most() ? Ball.ZERO.widen(q.upper()) : q;
        }
        return powers;
    }

    /** The variance of one particle, with every mode at w. It falls as the ring grows. */
    Ball aboutCentre(Ball q) {
        return ground.times(Ball.ONE.plus(q, bits), bits).over(Ball.ONE.minus(q, bits), bits);
    }

    /**
     * The variance of the distance between two particles that cut their ring into k and l links, given b^k and b^l. It
     * grows with k and with l.
     */
    Ball across(Ball q, Ball other) {
        return ground.shift(1)
                .times(Ball.ONE.minus(q, bits), bits)
                .times(Ball.ONE.minus(other, bits), bits)
                .over(Ball.ONE.minus(q.times(other, bits), bits), bits);
    }
}
