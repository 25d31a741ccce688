package org.fermitrap.exact.box;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Roots;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.exact.shape.Gaussian;
import org.fermitrap.exact.shape.GaussianSum;
import org.fermitrap.model.Model;

/**
 * The totals of a gas whose rings are so much smaller than the box that their images only enter the error. They are
 * then those of Gaussians in free space, however many shells the sum over waves would need. docs/methods.md derives the
 * bounds.
 */
record DiluteTotals(Model model, RingWeights rings) implements PairSums.Totals {
    /** The bound on the images holds for rings with kx up to this. Longer ones enter the error whole. */
    static final double MOST_SPREAD = 1;

    /** The images of a ring fall as the exponential of this over kx. It is under π², since r may just pass L/2. */
    static final double IMAGE_DEPTH = 0.999 * Math.PI * Math.PI;

    /** At least x. */
    private double mostX() {
        return rings.x().upper().toBall().approximate() * (1 + RingWeights.MARGIN);
    }

    private int longest() {
        return (int) Math.min(rings.longest(), MOST_SPREAD / mostX());
    }

    /** Bounds the share that images have in a ring of k, at any wave and any distance. */
    private Magnitude images(int k) {
        return Magnitude.decay(IMAGE_DEPTH / (k * mostX())).times(Magnitude.of(32, 0));
    }

    /** R_k times the sum over the paths of the ring in free space. */
    private Ball mass(int k) {
        int bits = rings.bits();
        Ball spread = Roots.root(Roots.pi(bits).over(rings.x().times(k, bits), bits), 2, bits);
        return rings.weight(k).times(rings.lift(k, bits), bits).times(spread.pow(model.dimensions(), bits), bits);
    }

    /** Bounds the sum of |T(n)| over all waves and over n = 0 once more, for the rings of k. */
    private Magnitude size(int k) {
        Magnitude sum = Magnitude.ZERO;
        for (int j = 1; j < k; j++) {
            sum = sum.plus(rings.height(j).times(rings.height(k - j))).plus(rings.height(k));
        }
        return sum.times(rings.weight(k).upper());
    }

    private Magnitude ofLongRings() {
        return IntStream.rangeClosed(longest() + 1, rings.longest())
                .mapToObj(this::size)
                .reduce(rings.beyond(), Magnitude::plus);
    }

    /** x·j(k − j)/k: a kick for j links falls as e^(−yn²). */
    private Ball steepness(int k, int j) {
        return rings.x().times((long) j * (k - j), rings.bits()).over(k, rings.bits());
    }

    /** Σ e^(−yn²)/n² over n ≠ 0 is 2π^(3/2)/√y + π·ξ_M·L + y, but for the images. */
    @Override
    public Ball coulomb() {
        int bits = rings.bits();
        Ball pi = Roots.pi(bits);
        Ball constant = Madelung.constant(bits).times(pi, bits);
        Ball total = Ball.ZERO;
        for (int k = 2; k <= longest(); k++) {
            Ball ofRing = Ball.ZERO;
            for (int j = 1; j < k; j++) {
                Ball y = steepness(k, j);
                Ball free =
                        Roots.root(pi.over(y, bits), 2, bits).times(pi, bits).shift(1);
                ofRing = ofRing.plus(free.plus(constant, bits).plus(y, bits), bits)
                        .widen(free.upper().shift(1).times(images(k)));
            }
            total = total.plus(ofRing.times(mass(k), bits), bits);
        }
        return total.widen(ofLongRings());
    }

    /** A kick is a Gaussian in r with the variance yL²/2π², less its mean over the box, which is the wave n = 0. */
    @Override
    public Function<Bin, Ball> overSpheres(List<Bin> bins) {
        int bits = rings.bits();
        Ball side = model.side(bits);
        Ball unit = side.over(Roots.pi(bits), bits).squared(bits).shift(-1);
        List<Gaussian> gaussians = new ArrayList<>();
        Ball mean = Ball.ZERO;
        Magnitude error = ofLongRings();
        // The widest comes first.
        for (int k = longest(); k >= 2; k--) {
            Ball mass = mass(k);
            mean = mean.plus(mass.times(k - 1L, bits), bits);
            error = error.plus(size(k).times(images(k)));
            for (int j = k / 2; j >= 1; j--) {
                gaussians.add(new Gaussian(
                        mass.shift(2 * j == k ? 0 : 1), steepness(k, j).times(unit, bits)));
            }
        }
        Ball offset = mean.widen(error);
        if (gaussians.isEmpty()) {
            return bin -> offset;
        }
        GaussianSum sum = new GaussianSum(gaussians, model.dimensions(), bins, bits);
        Ball volume = side.pow(model.dimensions(), bits);
        return bin -> sum.in(bin).times(volume, bits).minus(offset, bits);
    }
}
