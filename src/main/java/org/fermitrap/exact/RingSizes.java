package org.fermitrap.exact;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.ModeSpacing;
import org.fermitrap.model.spectrum.Well;

/**
 * How far the particles of a ring spread along one axis of a trap. Their positions are Gaussian, and a ring of k
 * enters only through q = b^k.
 *
 * @param ground the variance of an endless ring, x′/(2mω²)
 * @param centreOfMass that mode, where it oscillates at Ω and not at w
 */
record RingSizes(Ball ground, BoltzmannFactor factor, Optional<RingSizes> centreOfMass, long particles, int bits) {

    static RingSizes of(Model model, Ball beta, int axis, int bits) {
        Ball frequency = model.quantum(bits).times(Ball.of(model.trap().aspect().get(axis), bits), bits);
        RingSizes own = ofMode(model.trap(), beta, frequency, bits);
        if (!model.hasCentreOfMassFactor()) {
            return own;
        }
        RingSizes whole = ofMode(model.trap(), beta, model.trap().omega().toBall(bits), bits);
        return new RingSizes(own.ground, own.factor, Optional.of(whole), model.particles(), bits);
    }

    private static RingSizes ofMode(Well trap, Ball beta, Ball frequency, int bits) {
        Ball betaF = beta.times(frequency, bits);
        ModeSpacing mode = ModeSpacing.of(betaF, trap, bits);
        Ball stiffness = Ball.of(trap.lengthScale().inertia(), bits)
                .times(frequency, bits)
                .times(betaF, bits);
        return new RingSizes(
                mode.rate().over(stiffness, bits).shift(-1),
                new BoltzmannFactor(mode.x(), Exponential.exp(mode.x().negate(), bits)),
                Optional.empty(),
                1,
                bits);
    }

    Ball b() {
        return factor.b();
    }

    /**
     * What moving the centre of mass from w to Ω adds to the covariance of two points of a path, this share of β apart.
     */
    Ball centre(Rational lag) {
        return centreOfMass
                .map(whole ->
                        whole.alongOneLink(lag).minus(alongOneLink(lag), bits).over(particles, bits))
                .orElse(Ball.ZERO);
    }

    private Ball alongOneLink(Rational lag) {
        Ball ofRing = Ball.ONE.over(Ball.ONE.minus(b(), bits), bits);
        return along(ofRing, ofRing.times(b(), bits), lag);
    }

    /**
     * That covariance is ground·(b^lag + q/b^lag)/(1 − q). This sums it over rings, from their sums of 1/(1 − q) and
     * q/(1 − q).
     */
    Ball along(Ball ahead, Ball behind, Rational lag) {
        Ball decay = factor.pow(lag, bits);
        return ahead.times(decay, bits).plus(behind.over(decay, bits), bits).times(ground, bits);
    }

    /** q at each length of these rings. The last ball holds that of the longer rings too. */
    Ball[] powers(Rings rings) {
        Ball[] powers = new Ball[rings.longest() + 1];
        powers[0] = Ball.ONE;
        for (int k = 1; k < powers.length; k++) {
            Ball q = powers[k - 1].times(b(), bits);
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
