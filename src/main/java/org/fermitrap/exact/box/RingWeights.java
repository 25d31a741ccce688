package org.fermitrap.exact.box;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.spectrum.PeriodicBox;

/**
 * The rings of a box that matter, over all species.
 *
 * @param weights R_k at k − 1
 * @param beyond bounds what longer rings add to any sum: that of k·|R_k|·h_1² is under it
 * @param tolerance a term under this may be left out
 */
record RingWeights(PeriodicBox box, Ball x, List<Ball> weights, Magnitude beyond, Magnitude tolerance, int bits) {
    /** Doubles that enter a bound are moved this far to its safe side, which outweighs their rounding. */
    static final double MARGIN = 1e-9;

    /** With the count of the species that have each of these rings. */
    static RingWeights of(PeriodicBox box, Ball x, Map<Rings, Integer> species, int cutBits, int workingBits) {
        Magnitude tolerance = Magnitude.powerOfTwo(-cutBits);
        List<Ball> weights = new ArrayList<>();
        Magnitude beyond = Magnitude.ZERO;
        for (Map.Entry<Rings, Integer> part : species.entrySet()) {
            Rings rings = part.getKey();
            int longest = (int) Bisection.first(
                    rings.most(),
                    length -> length > 0 && rings.pairsBeyond((int) length).isLessThan(tolerance));
            beyond = beyond.plus(rings.pairsBeyond(longest)
                    .times(rings.correction()
                            .times(part.getValue(), workingBits)
                            .upper()));
            weights.addAll(Collections.nCopies(Math.max(0, longest - weights.size()), Ball.ZERO));
            for (int k = 1; k <= longest; k++) {
                weights.set(
                        k - 1,
                        weights.get(k - 1).plus(rings.weight(k).times(part.getValue(), workingBits), workingBits));
            }
        }
        // The recurrence needed far more bits than the sums do, unless its weights are large and cancel.
        long largest = weights.stream().mapToLong(weight -> weight.reach).max().orElseThrow();
        double ofPaths = 2 * Math.log(box.roughSum(x.approximate())) / Math.log(2);
        int bits = (int) Math.min(workingBits, cutBits + 16 + Math.max(0, largest) + ofPaths);
        return new RingWeights(
                box,
                x,
                weights.stream().map(weight -> weight.round(bits)).toList(),
                beyond,
                tolerance.over(Magnitude.of(weights.size(), 0)),
                bits);
    }

    int longest() {
        return weights.size();
    }

    Ball weight(int k) {
        return weights.get(k - 1);
    }

    /** At most x. */
    double leastX() {
        return x.lower().toBall().approximate() * (1 - MARGIN);
    }

    /** Bounds Σ_p e^(−y·|p + s|²) for any shift s, by (1 + √(π/y))^d. */
    Magnitude sumOverStates(double y) {
        return Magnitude.of(Math.pow(1 + Math.sqrt(Math.PI / y), box.dimensions()) * (1 + MARGIN), 0);
    }

    /** e^(kx·|twist|²), which measures the energies of a ring of k from the lowest level. */
    Ball lift(int k, int precision) {
        return Exponential.exp(
                x.times(Ball.of(box.zeroPoint().times(Rational.of(k)), precision + Long.SIZE), precision + Long.SIZE),
                precision);
    }

    /** Bounds the sum over the paths of a ring of k, at any wave, apart from its Gaussian in that wave. */
    Magnitude height(int k) {
        return sumOverStates(k * leastX()).times(lift(k, Integer.SIZE).upper());
    }

    /** How far under this size the tolerance lies, as a natural logarithm. */
    double depthUnder(Magnitude size) {
        return size.isFinite() ? Math.max(0, (size.log2() - tolerance.log2()) * Math.log(2)) : 0;
    }
}
