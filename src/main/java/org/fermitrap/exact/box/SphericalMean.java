package org.fermitrap.exact.box;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Model;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;

/**
 * Σ T(n)·₀F₁(d/2; −q²r²/4) as one power series in r², whose coefficients are the moments of |n|². So a further radius
 * costs only Horner's rule, and a bin is integrated term by term.
 *
 * <p>The series cancels, but only the exact midpoints of the shells enter it. Their radii are weighed by |₀F₁| ≤ 1.
 */
final class SphericalMean {
    private final int dimensions;
    private final int wideBits;
    private final List<Ball> coefficients = new ArrayList<>();
    private final Lazy<List<Ball>> integrated = new Lazy<>(this::integrate);
    private final Magnitude error;

    /** For radii up to the farthest, with the series cut at about 2^(−cutBits). */
    SphericalMean(ShellSums shells, Rational farthest, int cutBits) {
        Model model = shells.model();
        dimensions = model.dimensions();
        int[] slots = IntStream.range(1, shells.sums().size())
                .filter(slot -> !shells.sums().get(slot).isExactZero())
                .toArray();
        BigInteger[] terms = new BigInteger[slots.length];
        Magnitude size = Magnitude.ZERO;
        Magnitude radii = shells.rest();
        for (int i = 0; i < slots.length; i++) {
            Ball sum = shells.sums().get(slots[i]);
            terms[i] = Ball.shifted(sum.mantissa, sum.exponent + shells.bits());
            size = size.plus(new Ball(terms[i], -shells.bits(), Magnitude.ZERO).upper());
            radii = radii.plus(sum.radius).plus(Magnitude.powerOfTwo(-shells.bits()));
        }
        Ball widest = Ball.of(slots.length == 0 ? 0 : shells.square(slots[slots.length - 1]));
        Magnitude argument = scale(model, Long.SIZE)
                .times(widest, Long.SIZE)
                .times(Ball.of(farthest.times(farthest), Long.SIZE), Long.SIZE)
                .upper();
        wideBits = shells.bits() + Integer.SIZE + lostBits(argument.toBall().approximate());
        Ball scale = scale(model, wideBits).negate();
        Ball factor = Ball.ONE;
        // Once its terms fall, the series of each shell alternates, and errs by less than the first that is left out.
        Magnitude leftOut = size;
        boolean falls = false;
        for (long m = 0; !(falls && leftOut.ceilingExponent() < -cutBits); m++) {
            BigInteger moment = BigInteger.ZERO;
            for (int i = 0; i < slots.length; i++) {
                moment = moment.add(terms[i]);
                terms[i] = terms[i].multiply(BigInteger.valueOf(shells.square(slots[i])));
            }
            coefficients.add(Ball.rounded(moment, -shells.bits(), Magnitude.ZERO, wideBits)
                    .times(factor, wideBits));
            long divisor = (m + 1) * (dimensions + 2 * m);
            factor = factor.times(scale, wideBits).shift(1).over(divisor, wideBits);
            Magnitude ratio = argument.shift(1).over(Magnitude.of((double) divisor, 0));
            leftOut = leftOut.times(ratio);
            falls = ratio.isLessThan(Magnitude.ONE);
        }
        error = radii.plus(leftOut);
    }

    /** π²/L², which takes |n|²r² to q²r²/4. */
    private static Ball scale(Model model, int bits) {
        return Roots.pi(bits).over(model.side(bits), bits).squared(bits);
    }

    /** The terms of ₀F₁(−z) add up to at most e^(2√z) in size. */
    private static int lostBits(double argument) {
        return (int) Math.min(1e9, 2 * Math.sqrt(argument) / Math.log(2));
    }

    /** The mean of r^2m over a ball is d/(d + 2m) of its value at the surface. */
    private List<Ball> integrate() {
        return IntStream.range(0, coefficients.size())
                .mapToObj(m -> coefficients.get(m).times(dimensions, wideBits).over(dimensions + 2L * m, wideBits))
                .toList();
    }

    Ball in(Bin bin) {
        if (bin.isPoint()) {
            return horner(coefficients, bin.to()).widen(error);
        }
        Ball outer = Ball.of(bin.to(), wideBits).pow(dimensions, wideBits);
        Ball inner = Ball.of(bin.from(), wideBits).pow(dimensions, wideBits);
        return horner(integrated.get(), bin.to())
                .times(outer, wideBits)
                .minus(horner(integrated.get(), bin.from()).times(inner, wideBits), wideBits)
                .over(outer.minus(inner, wideBits), wideBits)
                .widen(error);
    }

    private Ball horner(List<Ball> series, Rational radius) {
        Ball square = Ball.of(radius.times(radius), wideBits);
        Ball sum = Ball.ZERO;
        for (int m = series.size() - 1; m >= 0; m--) {
            sum = sum.times(square, wideBits).plus(series.get(m), wideBits);
        }
        return sum;
    }

    /** For the shells up to this |n|², in these bins. */
    static Cost cost(Model model, double widest, List<Bin> bins, int bits) {
        double farthest =
                bins.stream().mapToDouble(bin -> bin.to().toDouble()).max().orElse(0);
        double argument = Math.pow(Math.PI * farthest / model.side(Long.SIZE).approximate(), 2) * widest;
        double terms = Math.E * Math.sqrt(argument) + bits / 4.0;
        double shells = model.dimensions() == 1 ? Math.sqrt(widest) : widest;
        double longest = bits + terms * Math.log(widest + 1) / Math.log(2);
        double wide = (double) bits + lostBits(argument);
        return new Cost(
                shells * terms * BallCosts.addition(longest / 2)
                        + 3.0 * terms * (bins.size() + 2) * BallCosts.multiplication(wide),
                shells * BallCosts.bytes(longest) + 2 * terms * BallCosts.bytes(wide));
    }
}
