package org.fermitrap.exact.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.ThetaSeries;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.work.Parallel;

/**
 * The sums over pairs from the rings of a box with no cutoff. A wave kicks a ring of k from the state p to p + n for s
 * of its k links, which weighs Σ_p exp(−x(k − s)·e_p − xs·e_(p+n)). That is a Gaussian in n, times a theta series on
 * each axis. So the work does not grow with the temperature or with the wave.
 */
public final class RingSums implements PairSums {
    private final Model model;
    private final RingWeights rings;
    private final boolean dilute;
    private final int bits;
    private final Map<Theta, Ball> thetas = new ConcurrentHashMap<>();

    /** The theta series of a ring of this length, about a centre that lies this far from a whole number. */
    private record Theta(int length, Rational offset) {}

    /**
     * From the rings of each species, with the count of the species that are alike.
     *
     * @param cutBits what is left out weighs about 2^(−cutBits)
     * @param dilute whether the totals should neglect the images of the box, as {@link DiluteTotals} does
     */
    public RingSums(Model model, Ball x, Map<Rings, Integer> species, boolean dilute, int cutBits, int workingBits) {
        this(model, RingWeights.of(model.box(), x, species, cutBits, workingBits), dilute);
    }

    RingSums(Model model, RingWeights rings, boolean dilute) {
        this.model = model;
        this.dilute = dilute;
        this.rings = rings;
        bits = rings.bits();
    }

    /** The weight of a ring of k that is kicked for s links, on the axes from the first on. */
    private Ball kicked(int k, Rational s, int[] wave, int first) {
        Rational length = Rational.of(k);
        Rational quanta = s.times(length.minus(s)).times(Rational.of(Vectors.square(wave), k));
        Ball product = Ball.ONE;
        for (int axis = 0; axis < wave.length; axis++) {
            Rational twist = model.box().shape().signedTwist().get(first + axis);
            Rational offset =
                    twist.plus(s.times(Rational.of(wave[axis], k))).offWhole().abs();
            quanta = quanta.plus(offset.times(offset).minus(twist.times(twist)).times(length));
            product = product.times(thetas.computeIfAbsent(new Theta(k, offset), this::theta), bits);
        }
        int wide = bits + Long.SIZE;
        return product.times(Exponential.exp(rings.x().times(Ball.of(quanta.negate(), wide), wide), bits), bits);
    }

    private Ball theta(Theta of) {
        return new ThetaSeries(of.offset, bits, bits).at(rings.x().times(of.length, bits + Long.SIZE))[0];
    }

    @Override
    public Ball exchanged(Wave wave) {
        return overKicks(wave, Rational.ZERO, 1);
    }

    @Override
    public Ball lagged(Wave wave, Rational lag) {
        return overKicks(wave, lag, 0);
    }

    /**
     * Over s = j + lag, for the j from the first on. No kick has a Gaussian over that of one link, exp(−xn²·lag(1 −
     * lag)), so each cut is relative to that, and a far tail keeps its digits.
     */
    private Ball overKicks(Wave wave, Rational lag, int first) {
        List<Orbit> orbits = wave.orbits(model.box());
        double steepness = rings.leastX() * wave.shell();
        Magnitude front =
                Magnitude.decay(steepness * lag.times(Rational.ONE.minus(lag)).toDouble());
        Magnitude rest = rings.beyond().times(front);
        Ball sum = Ball.ZERO;
        for (int k = first + 1; k <= rings.longest(); k++) {
            Magnitude height = rings.weight(k).upper().times(rings.height(k));
            Ball ofRing = Ball.ZERO;
            for (int j = first; j < k; j++) {
                Rational s = lag.plus(Rational.of(j));
                Magnitude size = height.times(Magnitude.decay(
                        steepness * s.times(Rational.of(k).minus(s)).toDouble() / k));
                if (size.isLessThan(rings.tolerance().times(front))) {
                    rest = rest.plus(size);
                } else {
                    for (Orbit orbit : orbits) {
                        ofRing = ofRing.plus(kicked(k, s, orbit.vector, 0).times(orbit.size, bits), bits);
                    }
                }
            }
            sum = sum.plus(ofRing.times(rings.weight(k), bits), bits);
        }
        return sum.over(Orbit.count(orbits), bits).widen(rest);
    }

    @Override
    public Ball overLags(Wave wave) {
        List<Orbit> orbits = wave.orbits(model.box());
        Magnitude rest = rings.beyond();
        Ball sum = Ball.ZERO;
        for (int k = 1; k <= rings.longest(); k++) {
            // A state weighs at most 2/x + k, and those past |p| on one axis are under e^(−kxp²) of all.
            Magnitude size = rings.weight(k)
                    .upper()
                    .times(rings.height(k))
                    .times(Magnitude.of(model.dimensions() * (2 / rings.leastX() + k), 1));
            int reach = (int) Math.ceil(Math.sqrt(rings.depthUnder(size) / (k * rings.leastX())));
            rest = rest.plus(size.times(Magnitude.decay(k * rings.leastX() * reach * reach)));
            for (Orbit orbit : orbits) {
                sum = sum.plus(
                        overAllKicks(k, orbit.vector, reach)
                                .times(rings.weight(k), bits)
                                .times(orbit.size, bits),
                        bits);
            }
        }
        return sum.over(Orbit.count(orbits), bits).widen(rest);
    }

    /** The integral over s is Σ_p e^(−kx·e_p)·2/(xΔ), with k in place of the fraction where Δ = n² + 2p·n is 0. */
    private Ball overAllKicks(int k, int[] leader, int reach) {
        Ball[] alongAxis = new Ball[2 * reach + 1];
        Ball step = Exponential.exp(rings.x().times(-k, bits + Long.SIZE), bits + Long.SIZE);
        for (int p = 0; p <= reach; p++) {
            alongAxis[reach + p] = step.pow((long) p * p, bits);
            alongAxis[reach - p] = alongAxis[reach + p];
        }
        Ball[] byAlong = {Ball.ONE};
        for (int axis = leader.length - 1; axis >= 0; axis--) {
            int part = leader[axis];
            byAlong = multiplied(byAlong, alongAxis, i -> i * part, byAlong.length + 2 * reach * part);
        }
        Ball steep = Ball.ZERO;
        Ball flat = Ball.ZERO;
        for (int i = 0; i < byAlong.length; i++) {
            long quanta = Vectors.square(leader) + 2L * (i - byAlong.length / 2);
            flat = quanta == 0 ? byAlong[i] : flat;
            steep = quanta == 0 || byAlong[i].isExactZero() ? steep : steep.plus(byAlong[i].over(quanta, bits), bits);
        }
        return steep.shift(1).over(rings.x(), bits).plus(flat.times(k, bits), bits);
    }

    /**
     * The first coefficients of a polynomial times a sparse one, whose term i has a power that does not fall with i.
     */
    private Ball[] multiplied(Ball[] dense, Ball[] sparse, IntUnaryOperator power, int length) {
        Ball[] product = new Ball[length];
        int first = 0;
        int end = 0;
        for (int target = 0; target < length; target++) {
            while (end < sparse.length && power.applyAsInt(end) <= target) {
                end++;
            }
            while (first < end && target - power.applyAsInt(first) >= dense.length) {
                first++;
            }
            Ball[] partners = new Ball[end - first];
            for (int i = first; i < end; i++) {
                partners[i - first] = dense[target - power.applyAsInt(i)];
            }
            product[target] = DotProduct.of(Arrays.copyOfRange(sparse, first, end), partners, bits);
        }
        return product;
    }

    @Override
    public Totals totals() {
        if (dilute) {
            return new DiluteTotals(model, rings);
        }
        List<Ball> sums = new ArrayList<>();
        Magnitude rest = rings.beyond();
        for (int k = 2; k <= rings.longest(); k++) {
            int length = k;
            // A kick for j links and one for k − j fill the shells alike.
            for (ShellSums part : Parallel.map(k / 2, j -> byShell(length, j + 1))) {
                rest = rest.plus(part.rest());
                sums.addAll(Collections.nCopies(Math.max(0, part.sums().size() - sums.size()), Ball.ZERO));
                for (int slot = 1; slot < part.sums().size(); slot++) {
                    sums.set(slot, sums.get(slot).plus(part.sums().get(slot), bits));
                }
            }
        }
        return new ShellSums(model, sums, rest, bits);
    }

    /** The waves from |n|² = M on hold Σ e^(−yn²) ≤ e^(−7yM/8)·Σ_all e^(−yn²/8). */
    private ShellSums byShell(int k, int j) {
        Ball weight = rings.weight(k).shift(2 * j == k ? 0 : 1);
        double y = rings.leastX() * j * (k - j) / k;
        Magnitude size = weight.upper().times(rings.height(k)).times(rings.sumOverStates(y / 8));
        long widest = (long) (rings.depthUnder(size) / (0.875 * y));
        Ball[] sums = {weight};
        Map<Rational, Ball[]> byTwist = new HashMap<>();
        for (int axis = 0; axis < model.dimensions(); axis++) {
            int first = axis;
            Ball[] alongAxis = byTwist.computeIfAbsent(
                    model.box().shape().twist().get(axis), twist -> alongAxis(k, j, first, widest));
            sums = model.dimensions() == 1
                    ? multiplied(alongAxis, sums, i -> 0, alongAxis.length)
                    : multiplied(sums, alongAxis, n -> n * n, Math.toIntExact(widest + 1));
        }
        return new ShellSums(model, List.of(sums), size.times(Magnitude.decay(0.875 * y * (widest + 1))), bits);
    }

    /** At |n|, the weights of both n and −n. */
    private Ball[] alongAxis(int k, int j, int axis, long widest) {
        Ball[] weights = new Ball[(int) Math.sqrt((double) widest) + 1];
        boolean even = model.box().shape().twist().get(axis).signum() == 0;
        for (int n = 0; n < weights.length; n++) {
            Ball forward = kicked(k, Rational.of(j), new int[] {n}, axis);
            weights[n] = n == 0
                    ? forward
                    : forward.plus(even ? forward : kicked(k, Rational.of(j), new int[] {-n}, axis), bits);
        }
        return weights;
    }
}
