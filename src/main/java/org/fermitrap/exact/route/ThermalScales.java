package org.fermitrap.exact.route;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Roots;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.ModeSpacing;
import org.fermitrap.work.Cost;

/** The numbers that a point above T = 0 fixes: β, the relative mode at w, and b. */
public record ThermalScales(Ball beta, ModeSpacing relative, BoltzmannFactor b) {
    /** b = e^(−x) loses the up to 14 bits that x has before its point. */
    private static final int GUARD_BITS = 24;

    public static ThermalScales of(Point point, int precision) {
        int bits = precision + GUARD_BITS;
        Model model = point.model();
        Ball w = model.quantum(bits);
        Ball given = Ball.of(point.bath().value(), bits);
        Ball betaW = betaW(point, w, given, bits);
        ModeSpacing relative = model.spectrum().spacing(betaW, bits);
        boolean bGiven = point.bath().scale() == GivenTemperature.Scale.BOLTZMANN_FACTOR && !model.hasBeads();
        return new ThermalScales(
                betaW.over(w, bits),
                relative,
                new BoltzmannFactor(
                        relative.x(),
                        bGiven ? given : Exponential.exp(relative.x().negate(), bits)));
    }

    public static Ball betaW(Point point, int bits) {
        return betaW(point, point.model().quantum(bits), Ball.of(point.bath().value(), bits), bits);
    }

    private static Ball betaW(Point point, Ball w, Ball given, int bits) {
        Model model = point.model();
        return switch (point.bath().scale()) {
            case BETA -> given.times(w, bits);
            case TEMPERATURE -> w.over(given, bits);
            case SCALED ->
                Ball.ONE.over(
                        given.times(
                                Roots.root(
                                        Ball.of(model.particles()), model.trap().dimensions(), bits),
                                bits),
                        bits);
            case BOLTZMANN_FACTOR -> Logarithm.log(given, bits).negate();
            case THETA ->
                Ball.ONE.over(given.times(model.box().fermiQuanta(model.fermionsPerSpin(), bits), bits), bits);
        };
    }

    /** The time of {@link #of}. */
    public static Cost cost(Point point, int bits) {
        int functions = 1 + (point.model().hasBeads() ? 3 : 0) + (point.model().hasCoupling() ? 2 : 0);
        return new Cost(functions * BallCosts.function(bits), 0);
    }
}
