package org.fermitrap.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.exact.shape.GaussianSum;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Species;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/**
 * The density of the ground state of an isotropic trap, as e^(−z)·Σ a_m·z^m with z = mΩr². Nothing is cut.
 *
 * <p>By Mehler's formula, level ν has the density that is the coefficient of b^ν in e^(−z)·e^(2zb/(1 + b)) over
 * (1 + b)^δ·(1 − b)^(d − δ), where 2δ is the number of axes that are not summed over.
 */
final class GroundCloud {
    private final int axes;
    private final int bits;
    /** mΩ. */
    private final Ball stiffness;

    private final Ball[] coefficients;
    private final GaussianTail tail;

    private GroundCloud(Model model, int axes, int bits) {
        this.axes = axes;
        this.bits = bits;
        stiffness = stiffness(model, bits);
        tail = new GaussianTail(axes, bits);
        coefficients = new Ball[top(model) + 1];
        Arrays.fill(coefficients, Ball.ZERO);
        model.species().forEach(species -> add(species, model.dimensions()));
    }

    private static Ball stiffness(Model model, int bits) {
        return model.trap().omega().times(model.trap().lengthScale().inertia()).toBall(bits);
    }

    /** The highest level that may be occupied. */
    private static int top(Model model) {
        return (int) model.species().stream()
                .mapToLong(species -> species.gas().filling().level())
                .max()
                .orElseThrow();
    }

    /** A radius that holds nearly all of it, as for a warm cloud. */
    static Ball squaredExtent(Model model, int bits) {
        return Ball.of(2L * top(model) + 8).over(stiffness(model, bits), bits);
    }

    /** The densities in the bins of the places. */
    static Plan<List<Decimal>> plan(Point point, Wanted wanted, List<Bin> bins, Budget budget) {
        Model model = point.model();
        double top = top(model);
        // The terms of the polynomial add up to at most about 3^top in size.
        int lostBits = (int) Math.min(1e8, 2 * top + Long.SIZE);
        IntFunction<IntFunction<Ball>> enclose = accuracy -> {
            Map<Integer, GroundCloud> byAxes = new ConcurrentHashMap<>();
            return index -> byAxes.computeIfAbsent(
                            bins.get(index).radial() ? model.dimensions() : 1,
                            axes -> new GroundCloud(model, axes, accuracy + lostBits))
                    .in(bins.get(index));
        };
        IntFunction<Cost> cost = accuracy -> {
            double bits = (double) accuracy + lostBits;
            double each = (bins.get(0).isPoint() ? top : 6 * top + 2 * GaussianTail.work(1, bits))
                            * BallCosts.multiplication(bits)
                    + 2 * BallCosts.function(bits);
            return new Cost(
                    model.species().size() * top * top / 2 * BallCosts.addition(bits) + bins.size() * each,
                    3 * top * BallCosts.bytes(bits));
        };
        return new Problem(
                        point,
                        bins.size(),
                        Certifier.accuracyFor(wanted.digits()),
                        enclose,
                        cost,
                        Ties.of(point, wanted))
                .plan(ZeroTemperature.METHOD, wanted.digits(), budget);
    }

    /**
     * Term m of the exponential brings (2z)^m/m! times b^m/(1 + b)^m, so each takes one more division of the series.
     */
    private void add(Species species, int dimensions) {
        IdealGas gas = species.gas();
        int top = (int) gas.filling().level();
        Ball full = Ball.of(top == 0 ? Rational.ZERO : gas.groundOccupation(0), bits);
        Ball open = Ball.of(gas.groundOccupation(top), bits);
        // The series of (1 + b)^(−δ)·(1 − b)^(δ − d) obeys (i + 1)·c_(i+1) = (d − 2δ)·c_i + (d + i − 1)·c_(i−1).
        Ball[] series = new Ball[top + 1];
        Ball below = Ball.ZERO;
        Ball before = Ball.ZERO;
        Ball own = Ball.ONE;
        for (int i = 0; i <= top; i++) {
            series[i] = own.times(open, bits).plus(below.times(full, bits), bits);
            below = below.plus(own, bits);
            Ball next = own.times((long) dimensions - axes, bits)
                    .plus(before.times(dimensions + i - 1L, bits), bits)
                    .over(i + 1L, bits);
            before = own;
            own = next;
        }
        Ball factor = Ball.of((long) species.count() * gas.spinStates());
        for (int m = 0; m <= top; m++) {
            coefficients[m] = coefficients[m].plus(series[top - m].times(factor, bits), bits);
            factor = factor.shift(1).over(m + 1L, bits);
            for (int i = 1; i < top - m; i++) {
                series[i] = series[i].minus(series[i - 1], bits);
            }
        }
    }

    private Ball in(Bin bin) {
        Ball rootPi = Roots.root(Roots.pi(bits), 2, bits);
        if (!bin.isPoint()) {
            return bin.meanOf(this::beyond, axes, rootPi.pow(axes, bits).over(tail.halfFactorial(), bits), bits);
        }
        Ball z = Ball.of(bin.to(), bits).squared(bits).times(stiffness, bits);
        Ball sum = Ball.ZERO;
        for (int m = coefficients.length - 1; m >= 0; m--) {
            sum = sum.times(z, bits).plus(coefficients[m], bits);
        }
        return sum.times(decay(z, bin.to()), bits)
                .times(Roots.root(stiffness, 2, bits).over(rootPi, bits).pow(axes, bits), bits);
    }

    private Ball decay(Ball z, Rational radius) {
        GaussianSum.requireNear(Math.sqrt(z.approximate()), radius);
        return Exponential.exp(z.negate(), bits);
    }

    /** The particles further out. Term m gives Γ(δ + m, z)/Γ(δ), and Γ(a + 1, z) = a·Γ(a, z) + z^a·e^(−z). */
    private Ball beyond(Rational radius) {
        Ball t = Ball.of(radius, bits).times(Roots.root(stiffness, 2, bits), bits);
        Ball z = t.squared(bits);
        Ball edge = t.pow(axes, bits)
                .times(decay(z, radius), bits)
                .times(axes, bits)
                .shift(-1)
                .over(tail.halfFactorial(), bits);
        Ball gamma = tail.beyond(t, bits);
        Ball sum = Ball.ZERO;
        for (int m = 0; m < coefficients.length; m++) {
            sum = sum.plus(coefficients[m].times(gamma, bits), bits);
            gamma = gamma.times(axes + 2L * m, bits).shift(-1).plus(edge, bits);
            edge = edge.times(z, bits);
        }
        return sum;
    }
}
