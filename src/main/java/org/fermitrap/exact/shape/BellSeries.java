package org.fermitrap.exact.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Magnitude;

/**
 * Many bells of nearly one steepness σ, as a single Gaussian times a polynomial. Long rings are all nearly alike, so
 * this takes their cancellation once, and not at every radius.
 *
 * <p>With z = (σt)², a bell of steepness σ√(1 − η) is its height times e^(−z)·Σ (ηz)^m/m!. So all together need only
 * the moments H_m = Σ height·η^m. With a = d/2, their tail is σ^(−d)·Σ H_m·(a)_m/m!·Q(a + m, z).
 */
final class BellSeries {
    /** The most that |η| may be. */
    private static final Magnitude WIDEST = Magnitude.powerOfTwo(-3);

    private final int dimensions;
    private final int bits;
    private final Ball steepness;
    private final Ball[] ofValue;

    /** The tail is total·Q(a, z) + e^(−z)·z^a/Γ(a + 1)·Σ ofTail[j]·z^j. */
    private final Ball[] ofTail;

    private final Ball total;
    private final Magnitude valueError;
    private final Magnitude tailError;

    /** With the η of each bell. Each is followed until it adds less than the tolerance to a moment. */
    private BellSeries(
            List<Bell> bells, Ball steepness, List<Ball> etas, Magnitude tolerance, int dimensions, int mostBits) {
        this.dimensions = dimensions;
        this.steepness = steepness;
        List<Ball> moments = new ArrayList<>();
        Magnitude dropped = Magnitude.ZERO;
        for (int i = 0; i < bells.size(); i++) {
            dropped = dropped.plus(addPowers(moments, bells.get(i).height(), etas.get(i), tolerance, mostBits));
        }
        // What has cancelled in the moments need not be carried further.
        bits = (int) Math.min(
                mostBits,
                Long.SIZE
                        + Math.max(
                                0,
                                moments.stream().mapToLong(Ball::accuracy).max().orElse(0)));
        moments.replaceAll(moment -> moment.round(bits));

        int count = moments.size();
        Ball scale = steepness.round(bits).pow(-dimensions, bits);
        // The terms from m on change a value by at most |height·η^m|, since e^(−z)·Σ z^m/m! = 1.
        valueError = dropped;
        // Term m of a tail has Q ≤ 1 and the rising factorial (a)_m, with a = d/2.
        // For d ≤ 6, (a)_(m+j)/(m + j)! ≤ (m + 2)²·(j + 1)(j + 2)/2. Its sum with |η|^j is (m + 2)²/(1 − |η|)³.
        tailError = dropped.times(scale.upper()).times(Magnitude.of(2 * Math.pow(count + 2.0, 2), 0));
        ofValue = new Ball[count];
        ofTail = new Ball[count];
        Ball[] shares = new Ball[count];
        Ball inverseFactorial = Ball.ONE;
        Ball rising = scale;
        for (int m = 0; m < count; m++) {
            ofValue[m] = moments.get(m).times(inverseFactorial, bits);
            shares[m] = ofValue[m].times(rising, bits);
            inverseFactorial = inverseFactorial.over(m + 1L, bits);
            rising = rising.times(dimensions + 2L * m, bits).shift(-1);
        }
        // Q(a + m, z) − Q(a, z) has a term for each j < m.
        Ball later = Ball.ZERO;
        for (int j = count - 1; j >= 0; j--) {
            ofTail[j] = later;
            later = later.plus(shares[j], bits);
        }
        total = later;
        Ball falling = Ball.ONE;
        for (int j = 1; j < count; j++) {
            falling = falling.shift(1).over(dimensions + 2L * j, bits);
            ofTail[j] = ofTail[j].times(falling, bits);
        }
    }

    /**
     * The series about the heaviest bell, if it is less work than taking them one by one.
     *
     * @param each the multiplications for one bell at one radius
     */
    static Optional<BellSeries> of(
            List<Bell> bells, Magnitude tolerance, int radii, double each, int dimensions, int bits) {
        Ball centre = Collections.max(bells, Comparator.comparingLong(bell -> bell.height().reach))
                .steepness()
                .midpoint();
        Ball inverseSquare = centre.pow(-2, bits);
        List<Ball> etas = bells.stream()
                .map(bell -> Ball.ONE.minus(bell.steepness().squared(bits).times(inverseSquare, bits), bits))
                .toList();
        DoubleSummaryStatistics orders = IntStream.range(0, bells.size())
                .mapToDouble(i -> 1
                        + Math.max(
                                0,
                                (tolerance.log2()
                                                - bells.get(i).height().upper().log2())
                                        / etas.get(i).upper().log2()))
                .summaryStatistics();
        boolean pays = 2 * orders.getSum() + radii * (2 * orders.getMax() + each) < each * radii * bells.size();
        return pays ? Optional.of(new BellSeries(bells, centre, etas, tolerance, dimensions, bits)) : Optional.empty();
    }

    /** Adds height·η^m to each moment, and gives a bound on the first that it leaves out. */
    private static Magnitude addPowers(List<Ball> moments, Ball height, Ball eta, Magnitude tolerance, int bits) {
        if (!eta.upper().isLessThan(WIDEST) || !height.upper().isFinite()) {
            return Magnitude.INFINITE;
        }
        Ball power = height;
        for (int m = 0; tolerance.isLessThan(power.upper()); m++) {
            if (m == moments.size()) {
                moments.add(Ball.ZERO);
            }
            moments.set(m, moments.get(m).plus(power, bits));
            int needed = (int) Math.min(bits, power.reach - tolerance.ceilingExponent() + 8);
            power = power.times(eta.round(needed), needed);
        }
        return power.upper();
    }

    /** What the cut series may miss, at any radius. */
    Magnitude error(boolean tail) {
        return tail ? tailError : valueError;
    }

    Ball at(Ball t) {
        Ball z = scaled(t).squared(bits);
        return polynomial(ofValue, z)
                .times(Exponential.exp(z.negate(), bits), bits)
                .widen(valueError);
    }

    Ball beyond(Ball t, GaussianTail tail) {
        Ball scaled = scaled(t);
        Ball z = scaled.squared(bits);
        Ball step = scaled.pow(dimensions, bits)
                .times(Exponential.exp(z.negate(), bits), bits)
                .over(tail.halfFactorial(), bits);
        return total.times(tail.beyond(scaled, bits), bits)
                .plus(polynomial(ofTail, z).times(step, bits), bits)
                .widen(tailError);
    }

    private Ball scaled(Ball t) {
        return steepness.round(bits).times(t.round(bits), bits);
    }

    private Ball polynomial(Ball[] coefficients, Ball z) {
        Ball sum = Ball.ZERO;
        for (int m = coefficients.length - 1; m >= 0; m--) {
            sum = sum.times(z, bits).plus(coefficients[m], bits);
        }
        return sum;
    }
}
