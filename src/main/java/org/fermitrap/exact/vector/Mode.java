package org.fermitrap.exact.vector;

import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.model.spectrum.ModeSpacing;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Lazy;

/** A {@link ModeSpacing} at many temperatures, with its b = e^(−x). Each part is computed when it is first needed. */
record Mode(BallVector rate, Lazy<BallVector> x, Lazy<BallVector> b, Lazy<BallVector> lag, Lazy<BallVector> bend) {
    static Mode exact(BallVector betaF) {
        Lazy<BallVector> zero = new Lazy<>(() -> betaF.filled(BallConstant.ZERO));
        return new Mode(
                betaF, new Lazy<>(() -> betaF), new Lazy<>(() -> VectorFunctions.exp(betaF.negate())), zero, zero);
    }

    /** Gives the function that takes βf to the mode of the frequency f in this trap, with its beads and action. */
    static Function<BallVector, Mode> in(Well trap, int bits) {
        if (!trap.hasBeads()) {
            return Mode::exact;
        }
        List<Rational> action = trap.action().coefficients();
        // Those of (βf)², (βf)⁴, … in q, Dq and D²q, where D = β·∂/∂β.
        BallConstant[][] coefficients = new BallConstant[3][action.size()];
        Ball scale = Ball.ONE;
        for (int i = 0; i < action.size(); i++) {
            scale = scale.over(trap.beads() * trap.beads(), bits);
            Ball coefficient = scale.times(Ball.of(action.get(i), bits), bits);
            for (BallConstant[] ofOrder : coefficients) {
                ofOrder[i] = BallConstant.of(coefficient);
                coefficient = coefficient.times(2L * (i + 1), bits);
            }
        }
        return betaF -> sliced(betaF, coefficients, trap.beads());
    }

    /** With sinh²(x/P) = q and R² = q(1 + q), Dx = P·Dq/2R and D²x = Dx·(D²q/Dq − Dq(1 + 2q)/2R²). */
    private static Mode sliced(BallVector betaF, BallConstant[][] coefficients, long beads) {
        BallVector square = betaF.times(betaF);
        BallVector q = series(square, coefficients[0]);
        BallVector slope = series(square, coefficients[1]);
        BallVector above = q.plus(BallConstant.ONE);
        BallVector overSinh = VectorFunctions.inverseSquareRoot(q);
        BallVector overCosh = VectorFunctions.inverseSquareRoot(above);
        BallVector overR = overSinh.times(overCosh);
        BallVector perBead = q.sum().add(q, overSinh).add(above, overCosh).total();
        BallConstant halfBeads = BallConstant.of(Ball.of(beads).shift(-1));
        BallVector rate = slope.times(overR).times(halfBeads);
        Lazy<BallVector> x = new Lazy<>(() -> VectorFunctions.log(perBead).times(BallConstant.of(beads)));
        return new Mode(
                rate,
                x,
                new Lazy<>(() -> VectorFunctions.inverse(perBead).pow(beads)),
                new Lazy<>(() -> rate.minus(x.get())),
                new Lazy<>(() -> q.sum()
                        .add(rate)
                        .add(series(square, coefficients[2]).times(overR).negate(), halfBeads)
                        .add(rate.times(slope).times(overR.times(overR)), q.plus(BallConstant.HALF))
                        .total()));
    }

    private static BallVector series(BallVector square, BallConstant[] coefficients) {
        BallVector sum = square.times(coefficients[coefficients.length - 1]);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = sum.plus(coefficients[i]).times(square);
        }
        return sum;
    }
}
