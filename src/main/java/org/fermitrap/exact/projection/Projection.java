package org.fermitrap.exact.projection;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.exact.route.Occupancy;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.RoughSaddlePoint;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.work.Cost;

/**
 * The paper's contour integral with its errors bounded: fermions at any N, free of the sign problem.
 *
 * <p>With t the odds of the centre level and R the particles minus the holes, Y_N = b^base·t^(−R)·[z^R] G(z).
 */
public final class Projection implements PreparedRoute.WithVariances {
    /** Many of the counted multiplications have a short factor. */
    private static final double WORK_SHARE = 0.65;

    private final IdealGas gas;
    private final Shells shells;
    private final double x;
    private final RoughSaddlePoint saddle;

    public Projection(IdealGas gas, Shells shells, double x) {
        this.gas = gas;
        this.shells = shells;
        this.x = x;
        saddle = RoughSaddlePoint.of(gas.particles(), gas.spectrum(), (double) shells.spinStates(), x);
    }

    @Override
    public Route route() {
        return Route.PROJECTION;
    }

    @Override
    public boolean resolvesColdGas() {
        return shells.openShellParticles(gas.particles()) > 0;
    }

    private int particleBits() {
        return Long.SIZE - Long.numberOfLeadingZeros(gas.particles());
    }

    /** P(K = R) is about 1/σ, and the variance of E is about 1/N of its mean square. */
    private int truncationBits(int accuracy) {
        return accuracy + 3 * particleBits() / 2 + 6;
    }

    private LevelWindow window(int accuracy) {
        return LevelWindow.of(shells, saddle, x, truncationBits(accuracy) + particleBits());
    }

    @Override
    public int workingBits(int accuracy) {
        int rounding =
                Math.max(window(accuracy).roundingBits(), particleBits() + (int) (Math.log1p(1 / x) / Math.log(2)));
        return truncationBits(accuracy) + rounding + 20;
    }

    private double nodes(int accuracy) {
        return Quadrature.of(saddle.logVariance(), 1, truncationBits(accuracy)).lastNode() + 1.0;
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        int bits = workingBits(accuracy);
        LevelWindow window = window(accuracy);
        double nodes = nodes(accuracy);
        double work = window.setUpWork(x, bits) + nodes * window.nodeWork(bits) * (0.6 + 0.2 * moments);
        return new Cost(
                WORK_SHARE * work * BallCosts.multiplication(bits) + 4 * BallCosts.function(bits),
                window.bytes(bits) + 16 * nodes * BallCosts.bytes(bits));
    }

    private Contour contour(LevelWindow window, BoltzmannFactor b, int accuracy, int moments) {
        int bits = workingBits(accuracy);
        GeneratingFunction function = new GeneratingFunction(window, window.odds(), b, bits);
        return new Contour(function, window, window.surplus(gas.particles()), truncationBits(accuracy), moments, bits);
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
        int bits = workingBits(accuracy);
        long n = gas.particles();
        LevelWindow window = window(accuracy);
        Ball scale = window.odds()
                .pow(-window.surplus(n), bits)
                .times(Ball.of(gas.xi().abs(), bits).pow(n, bits), bits);
        return contour(window, b, accuracy, moments).excitation(shells.quanta(window.centre(), n), scale);
    }

    @Override
    public Cost occupationCost(int accuracy, int levels) {
        double work = levels * (16 * nodes(accuracy) + 40);
        return cost(accuracy, 0).then(new Cost(work * BallCosts.multiplication(workingBits(accuracy)), 0));
    }

    @Override
    public LongFunction<Ball> occupations(BoltzmannFactor b, int accuracy) {
        return ofStates(b, accuracy, state -> state.mean(state.contour.occupied(state.odds)));
    }

    /** n(1 − n), for ξ = −1. */
    @Override
    public LongFunction<Ball> variances(BoltzmannFactor b, int accuracy) {
        return ofStates(
                b,
                accuracy,
                state -> state.mean(state.contour.occupied(state.odds))
                        .times(state.mean(state.contour.vacant(state.odds)), state.bits));
    }

    @Override
    public LongFunction<Occupancy> occupancies(BoltzmannFactor b, int accuracy) {
        return ofStates(b, accuracy, state -> {
            List<Ball> sums = state.contour.occupiedOnceAndTwice(state.odds);
            return new Occupancy(
                    state.mean(sums.get(0)), state.mean(sums.get(1)).negate());
        });
    }

    /** One state of a level. Its norm holds |ξ|, since a full state has 1/|ξ| particles. */
    private record State(Contour contour, Ball odds, Ball norm, int bits) {
        Ball mean(Ball projected) {
            return projected.over(norm, bits);
        }
    }

    private <T> LongFunction<T> ofStates(BoltzmannFactor b, int accuracy, Function<State, T> value) {
        int bits = workingBits(accuracy);
        LevelWindow window = window(accuracy);
        Contour contour = contour(window, b, accuracy, 0);
        Ball norm = contour.total().times(Ball.of(gas.xi().abs(), bits), bits);
        return level -> value.apply(new State(
                contour, window.odds().times(b.pow(window.offset(level), bits), bits), norm, bits));
    }
}
