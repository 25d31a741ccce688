package org.fermitrap.exact.projection;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.RoughSaddlePoint;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.work.Cost;

/**
 * The paper's steepest-descent μ, F0 and Ugc, certified.
 *
 * <p>With y the log-odds of the centre level, the mean count has slope σ² in y, and ln σ² a slope of at most 1 in size.
 * So if the count misses N by δ·σ² with δ ≤ ½, the root lies within 2δ of y.
 */
public final class GrandCanonical {
    private static final int MOST_STEPS = 40;

    /** βμ, βF0 and βUgc. */
    public record Values(Ball betaMu, Ball betaF0, Ball betaUgc) {}

    private final long particles;
    private final Shells shells;
    private final double x;
    private final RoughSaddlePoint saddle;

    public GrandCanonical(IdealGas gas, double x) {
        particles = gas.particles();
        shells = new Shells(gas.spectrum(), gas.spinStates());
        this.x = x;
        saddle = RoughSaddlePoint.of(particles, shells.spectrum(), (double) shells.spinStates(), x);
    }

    private LevelWindow window(int accuracy) {
        return LevelWindow.of(shells, saddle, x, accuracy + 56);
    }

    public int workingBits(int accuracy) {
        return accuracy + window(accuracy).roundingBits() + 72;
    }

    public Cost cost(int accuracy) {
        LevelWindow window = window(accuracy);
        int bits = workingBits(accuracy);
        return new Cost(
                (5 * window.setUpWork(x, bits) + window.nodeWork(bits)) * BallCosts.multiplication(bits)
                        + 6 * BallCosts.function(bits),
                window.bytes(bits));
    }

    public Values evaluate(ThermalScales scales, int accuracy) {
        int bits = workingBits(accuracy);
        LevelWindow window = window(accuracy);
        // An error in y is multiplied by the particles and holes, of which there are under 2^25.
        Ball y = logOdds(scales.b(), accuracy, accuracy + 28);
        if (!y.radius().isFinite()) {
            return new Values(Ball.UNKNOWN, Ball.UNKNOWN, Ball.UNKNOWN);
        }
        GeneratingFunction.Value value =
                new GeneratingFunction(window, Exponential.exp(y, bits), scales.b(), bits).atOne(1);
        Ball spacing = scales.relative().x();
        Rational zeroPoint = shells.spectrum().zeroPoint();
        Ball centre = Ball.of(shells.spectrum().quanta(window.centre()).plus(zeroPoint), bits);
        Ball ground =
                Ball.of(shells.quanta(window.centre(), particles).plus(zeroPoint.times(Rational.of(particles))), bits);
        Ball logSum = Logarithm.log(value.product().real(), bits).minus(y.times(window.surplus(particles), bits), bits);
        return new Values(
                spacing.times(centre, bits).plus(y, bits),
                spacing.times(ground, bits).minus(logSum, bits),
                scales.relative().rate().times(ground.plus(value.mean().real(), bits), bits));
    }

    /** The bound in the class comment, given δ. */
    static Magnitude distanceToRoot(Magnitude delta) {
        return delta.isLessThan(Magnitude.powerOfTwo(-1)) ? delta.shift(1) : Magnitude.INFINITE;
    }

    /** Newton's method, at a precision that grows with the digits found. */
    private Ball logOdds(BoltzmannFactor b, int accuracy, int wantedBits) {
        Ball y = Ball.of(window(accuracy).logOdds());
        int stage = Math.min(accuracy, Long.SIZE);
        for (int step = 0; ; step++) {
            LevelWindow window = window(stage);
            int bits = workingBits(stage);
            GeneratingFunction.Count count =
                    new GeneratingFunction(window, Exponential.exp(y, bits), b.round(bits), bits).count();
            Ball miss =
                    count.mean().minus(Ball.of(window.surplus(particles)), bits).over(count.variance(), bits);
            long found = -miss.upper().ceilingExponent();
            boolean stalled = stage == accuracy && miss.certainSign() == 0;
            if (found >= wantedBits || stalled || step == MOST_STEPS) {
                return y.widen(distanceToRoot(miss.upper()));
            }
            y = y.minus(miss, bits).midpoint();
            stage = (int) Math.min(accuracy, Math.max(stage, 4 * found));
        }
    }
}
