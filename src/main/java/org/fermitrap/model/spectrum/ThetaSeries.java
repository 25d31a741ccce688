package org.fermitrap.model.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.ComplexBall;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;

/**
 * The sums Σ a^j·e^(−y·a) for j = 0, 1, 2 along one axis of a box, where a = (n + t)² − t² and 0 ≤ t ≤ ½.
 *
 * <p>They are summed as they stand when y is large, and by Poisson's formula when it is small. In either series, each
 * term past the first is bounded by one that is under half the one before, so the rest is under twice the first left
 * out.
 */
public final class ThetaSeries {
    /** Both ratios are under ½ for y from 1.5 to 4.9. */
    private static final double CROSSOVER = 2.5;

    private final Rational twist;
    private final int bits;
    private final int cutBits;
    private final Ball pi;

    /** cos 2πmt, as far as needed. */
    private final List<Ball> cosines = new ArrayList<>(List.of(Ball.ONE));

    /** Its series are cut at about 2^(−cutBits). */
    public ThetaSeries(Rational twist, int bits, int cutBits) {
        this.twist = twist;
        this.bits = bits;
        this.cutBits = cutBits;
        pi = Roots.pi(bits);
    }

    public Ball[] at(Ball y) {
        if (y.accuracy() < 4) {
            return new Ball[] {Ball.UNKNOWN, Ball.UNKNOWN, Ball.UNKNOWN};
        }
        return y.approximate() > CROSSOVER ? direct(y) : poisson(y);
    }

    /** Along either sign of n, (1 + a)²e^(−ya) bounds all three terms, and falls by 9e^(−2y) or more at each step. */
    private Ball[] direct(Ball y) {
        Ball[] sums = {Ball.ONE, Ball.ZERO, Ball.ZERO};
        Ball q = Exponential.exp(y.negate(), bits);
        Ball qSquared = q.squared(bits);
        Ball tilt = Exponential.exp(y.times(Ball.of(twist, bits), bits).shift(1), bits);
        for (int side : twist.signum() == 0 ? new int[] {0} : new int[] {-1, 1}) {
            Ball step = side < 0 ? q.times(tilt, bits) : q.over(tilt, bits);
            Ball weight = Ball.of(side == 0 ? 2 : 1);
            boolean last = false;
            for (long n = 1; !last; n++) {
                Rational a = Rational.of(n).times(Rational.of(n).plus(twist.times(Rational.of(2L * side))));
                weight = weight.times(step, bits);
                step = step.times(qSquared, bits);
                // Some state with 1 ≤ a ≤ 2 sets the size of the higher sums.
                last = n > 1
                        && y.approximate() * (a.toDouble() - 2) > cutBits * Math.log(2) + 2 * Math.log1p(a.toDouble());
                Ball term = last
                        ? Ball.ZERO.widen(weight.times(
                                        Ball.of(a.plus(Rational.ONE), bits).squared(bits), bits)
                                .upper()
                                .shift(1))
                        : weight;
                for (int j = 0; j < sums.length; j++) {
                    sums[j] = sums[j].plus(term, bits);
                    term = last ? term : term.times(Ball.of(a, bits), bits);
                }
            }
        }
        return sums;
    }

    /**
     * With u = π²m²/y, Σ (n + t)^(2j)·e^(−y(n + t)²) = √(π/y)·y^(−j)·Σ_m cos(2πmt)·e^(−u)·p_j, where p = 1, ½ − u and
     * u² − 3u + ¾. Each |p| is under (u + 2)², and that times e^(−u) falls by 16e^(−3π²/y) or more at each step.
     */
    private Ball[] poisson(Ball y) {
        Ball c = pi.squared(bits).over(y, bits);
        Ball[] raw = {Ball.ONE, Ball.ONE.shift(-1), Ball.of(3).shift(-2)};
        Ball q = Exponential.exp(c.negate(), c.approximate() > bits + 40 ? Integer.SIZE : bits);
        Ball step = q;
        Ball weight = Ball.of(2);
        boolean last = false;
        for (int m = 1; !last; m++) {
            Ball u = c.times((long) m * m, bits);
            weight = weight.times(step, bits);
            step = step.times(q.squared(bits), bits);
            last = u.approximate() > cutBits * Math.log(2) + 2 * Math.log(u.approximate() + 2);
            Ball[] factors = {
                Ball.ONE,
                Ball.ONE.shift(-1).minus(u, bits),
                u.times(u.minus(Ball.of(3), bits), bits).plus(Ball.of(3).shift(-2), bits)
            };
            Magnitude rest = weight.times(u.plus(Ball.of(2), bits).squared(bits), bits)
                    .upper()
                    .shift(1);
            for (int j = 0; j < raw.length; j++) {
                raw[j] = last
                        ? raw[j].widen(rest)
                        : raw[j].plus(weight.times(cosine(m), bits).times(factors[j], bits), bits);
            }
        }
        Ball square = Ball.of(twist.times(twist), bits);
        Ball front = Roots.root(pi.over(y, bits), 2, bits).times(Exponential.exp(y.times(square, bits), bits), bits);
        Ball first = raw[1].over(y, bits).minus(square.times(raw[0], bits), bits);
        Ball second = raw[2].over(y.squared(bits), bits)
                .minus(square.times(first.plus(raw[1].over(y, bits), bits), bits), bits);
        return new Ball[] {raw[0].times(front, bits), first.times(front, bits), second.times(front, bits)};
    }

    private Ball cosine(int m) {
        while (cosines.size() <= m) {
            Ball angle = pi.times(Ball.of(twist, bits), bits).times(2L * cosines.size(), bits);
            cosines.add(Exponential.exp(ComplexBall.of(Ball.ZERO, angle, bits), bits)
                    .real());
        }
        return cosines.get(m);
    }

    /** The first sum in doubles. */
    static double rough(double twist, double y) {
        double sum = 1;
        for (int n = 1; n <= 5; n++) {
            sum += y > CROSSOVER
                    ? StrictMath.exp(-y * n * (n - 2 * twist)) + StrictMath.exp(-y * n * (n + 2 * twist))
                    : 2 * StrictMath.cos(2 * Math.PI * n * twist) * StrictMath.exp(-Math.PI * Math.PI * n * n / y);
        }
        return y > CROSSOVER ? sum : sum * Math.sqrt(Math.PI / y) * StrictMath.exp(y * twist * twist);
    }
}
