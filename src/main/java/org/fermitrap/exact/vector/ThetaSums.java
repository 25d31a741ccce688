package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.model.spectrum.ThetaSeries;

/**
 * The sums of {@link ThetaSeries} along one axis of a box, at y = kx.
 *
 * <p>Where y is so small that Poisson's series is its first term to this precision, that term serves. Elsewhere the
 * states are summed as they stand.
 */
final class ThetaSums implements CycleSums {
    private final Rational twist;
    private final int bits;
    private final BallConstant minusTwiceTwist;
    private final BallConstant twistSquared;

    /** The states n = 0, −1, 1, −2, 2 and so on; with no twist, n and −n are one level. */
    private final Map<Integer, PowerSums.Level> levels = new ConcurrentHashMap<>();

    /** The constants of Poisson's first term, which are √(π/k) times 1, 1/2k and 3/4k². */
    private final Map<Integer, List<BallConstant>> classical = new ConcurrentHashMap<>();

    ThetaSums(Rational twist, int bits) {
        this.twist = twist;
        this.bits = bits;
        minusTwiceTwist = BallConstant.of(twist.times(Rational.of(-2)), bits);
        twistSquared = BallConstant.of(twist.times(twist), bits);
    }

    private int sides() {
        return twist.signum() == 0 ? 1 : 2;
    }

    @Override
    public List<Moments> at(Mode mode, int terms, int order, int cutBits) {
        BallVector x = mode.rate();
        double least = x.least();
        double most = x.upper().toBall().approximate();
        if (!(most < 1e3 * least)) {
            return new ArrayList<>(Collections.nCopies(terms, Moments.of(order, j -> x.unknown())));
        }
        List<Magnitude> rests = new ArrayList<>();
        for (int k = 1; k <= terms; k++) {
            Magnitude rest = afterPoissonsFirst(Math.PI * Math.PI / (k * most));
            if (rest.ceilingExponent() > -cutBits) {
                break;
            }
            rests.add(rest);
        }
        List<Moments> sums = rests.isEmpty() ? new ArrayList<>() : classical(x, rests, order);
        if (sums.size() < terms) {
            addDirect(sums, x, terms, order, cutBits);
        }
        return sums;
    }

    /** Bounds the later terms at this or a larger u = π²/y. From u = 2 on, each is under half the one before. */
    private static Magnitude afterPoissonsFirst(double u) {
        return u < 2 ? Magnitude.INFINITE : Magnitude.decay(u).times(Magnitude.of(4 * (u + 3) * (u + 3), 0));
    }

    /** Counting the quanta from (n + t)² = t² gives the factor e^(yt²), with its own derivatives. */
    private List<Moments> classical(BallVector x, List<Magnitude> rests, int order) {
        BallVector root = VectorFunctions.inverseSquareRoot(x);
        Moments powers = Moments.of(order, j -> root.pow(2L * j + 1));
        BallVector step = sides() == 1 ? x : VectorFunctions.exp(x.times(twistSquared));
        BallVector shift = step;
        List<Moments> sums = new ArrayList<>();
        for (int k = 1; k <= rests.size(); k++) {
            Magnitude rest = rests.get(k - 1);
            List<BallConstant> constants = classical.computeIfAbsent(k, this::classicalConstants);
            Moments sum = Moments.of(order, j -> {
                BallVector first = powers.get(j).times(constants.get(j));
                // The other terms are added to a factor of 1, ½ or ¾.
                return first.widen(first.upper().times(rest).shift(1));
            });
            if (sides() == 2) {
                BallVector slope = shift.times(twistSquared).negate();
                sum = sum.times(new Moments(
                        List.of(shift, slope, slope.times(twistSquared).negate())));
                shift = shift.times(step);
            }
            sums.add(sum);
        }
        return sums;
    }

    private List<BallConstant> classicalConstants(int k) {
        Ball root = Roots.root(Roots.pi(bits).over(k, bits), 2, bits);
        return List.of(
                BallConstant.of(root),
                BallConstant.of(root.over(2L * k, bits)),
                BallConstant.of(root.times(3, bits).over(4L * k * k, bits)));
    }

    /** The first |n| from which the states add under about 2^−cutBits. */
    private int reach(double y, int cutBits) {
        int n = Math.max(1, (int) Math.sqrt(cutBits * Math.log(2) / y));
        while (from(n, y).ceilingExponent() > -cutBits) {
            n++;
        }
        return n;
    }

    /**
     * Bounds what the states from this |n| on add to each sum, at this or a larger y. On each of the two sides
     * (1 + a)²e^(−ya) bounds a term, and falls by 9e^(−2y|n|) or more at each step, which must be under ½.
     */
    private Magnitude from(int n, double y) {
        double nearest =
                levels.computeIfAbsent(sides() * (n - 1) + 1, this::level).quanta();
        double farthest = n * (n + 1.0);
        return 2 * y * n < 3
                ? Magnitude.INFINITE
                : Magnitude.decay(y * nearest).times(Magnitude.of(Math.nextUp((1 + farthest) * (1 + farthest)), 2));
    }

    private void addDirect(List<Moments> sums, BallVector x, int terms, int order, int cutBits) {
        double least = x.least();
        int first = sums.size() + 1;
        int reach = reach(first * least, cutBits);
        List<BallVector> factors = factors(x, reach);
        List<PowerSums.Level> near = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            near.add(levels.computeIfAbsent(i, this::level));
        }
        PowerSums powers = new PowerSums(
                near, factors, first == 1 ? factors : factors(x.times(BallConstant.of(first)), reach), x.bits());

        for (int k = first; k <= terms; k++) {
            reach = Math.min(reach, reach(k * least, cutBits));
            int count = 1 + sides() * (reach - 1);
            if (k > first) {
                powers.advance(count);
            }
            Magnitude rest = from(reach, k * least);
            sums.add(powers.sum(count, order, new Magnitude[] {rest, rest, rest}));
        }
    }

    private PowerSums.Level level(int index) {
        long n = sides() == 1 ? index : index % 2 == 0 ? index / 2 : -(index + 1L) / 2;
        Rational quanta = Rational.of(n).times(Rational.of(n).plus(twist).plus(twist));
        return PowerSums.Level.of(Ball.of(sides() == 1 && n > 0 ? 2 : 1), quanta, bits);
    }

    /**
     * Gives the Boltzmann factors e^(−ya) of the states with |n| under the reach. From one |n| to the next, a grows by
     * 2|n| + 1 ∓ 2t.
     */
    private List<BallVector> factors(BallVector y, int reach) {
        List<BallVector> steps = new ArrayList<>();
        for (int side = 0; side < sides(); side++) {
            steps.add(VectorFunctions.exp(
                    (side == 0 ? y : y.negate()).timesPlus(minusTwiceTwist, y).negate()));
        }
        BallVector square = steps.get(0).times(steps.get(sides() - 1));
        List<BallVector> factors = new ArrayList<>(List.of(y.filled(BallConstant.ONE)));
        for (int index = 1; index <= sides() * (reach - 1); index++) {
            int side = (index - 1) % sides();
            factors.add(PowerSums.product(factors.get(Math.max(0, index - sides())), steps.get(side), y.bits()));
            steps.set(side, PowerSums.product(steps.get(side), square, y.bits()));
        }
        return factors;
    }
}
