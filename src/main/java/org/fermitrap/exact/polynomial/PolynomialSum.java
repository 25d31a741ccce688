package org.fermitrap.exact.polynomial;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Cost;

/**
 * The paper's U_rec: the energy that follows from the exactly expanded recurrence,
 *
 * <pre>U_rec/w = dN/2 + b·z_N′(b)/z_N(b) + d Σ_j j·b^j/(1 − b^j)</pre>
 *
 * <p>{@link #horner} sums z_N and its derivatives b·∂/∂b in BigDecimal, and {@link #withOscillators} adds the factors
 * Π(1 − b^j)^(−d). The mean of the result is U_rec/w less the zero point; its weight and variance give Z and C.
 *
 * <p>Every term of the polynomial is positive, so its relative error is bounded beforehand.
 *
 * @param uses how many points share the cost of expanding z_N
 */
public record PolynomialSum(Expansion expansion, Point point, int uses) implements PreparedRoute {

    private ReducedPartition z() {
        return expansion.z();
    }

    @Override
    public Route route() {
        return Route.POLYNOMIAL;
    }

    @Override
    public int workingBits(int accuracy) {
        // Up to 2^19 terms round, 1 − b loses up to 20 bits, and the variance is a difference of squares.
        return accuracy + 80;
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        int bits = workingBits(accuracy);
        double multiplications = (5.0 + 2 * moments) * z().particles()
                + 12.0 * (moments + 1) * expansion.length()
                + 100 * Math.sqrt(bits);
        return new Cost(
                expansion.cost().seconds() / uses + multiplications * BallCosts.multiplication(bits),
                expansion.cost().bytes());
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor factor, int accuracy, int moments) {
        Ball b = factor.b();
        int bits = workingBits(accuracy);
        Ball[] sums = decimalSums(b, moments, bits);
        // The mean quanta of z_N alone are the term b·z′/z of U_rec.
        QuantaDistribution reduced = QuantaDistribution.ofSums(
                Rational.of(expansion.polynomial().lowest()), Ball.ONE, sums[0], sums[1], sums[2], bits);
        return withOscillators(reduced, b, moments, bits);
    }

    private Ball[] decimalSums(Ball b, int moments, int bits) {
        MathContext context = new MathContext((int) (bits * Math.log10(2)) + 2, RoundingMode.HALF_EVEN);
        Polynomial expanded = expansion.polynomial();
        BigDecimal decimalB = decimalB(context);
        Magnitude error = relativeError(expanded, Ball.of(decimalB, bits), b, context, bits);
        Ball[] sums = {Ball.UNKNOWN, Ball.UNKNOWN, Ball.UNKNOWN};
        for (int moment = 0; moment <= moments; moment++) {
            Ball sum = Ball.of(horner(expanded, moment, decimalB, context), bits);
            sums[moment] = sum.widen(sum.upper().times(error));
        }
        return sums;
    }

    /** b by big-math, which states no error bound: {@link #relativeError} measures how far it is off. */
    private BigDecimal decimalB(MathContext context) {
        // Its series is slow unless the argument is small; each squaring back costs a third of a digit.
        int halvings = 16 + (int) Math.sqrt(context.getPrecision());
        MathContext wide = new MathContext(context.getPrecision() + halvings / 3 + 8);
        Ball x = ThermalScales.of(point, Rounding.bitsFor(wide.getPrecision()))
                .relative()
                .x();
        BigDecimal b = BigDecimalMath.exp(
                x.shift(-halvings).midpointDecimal().round(wide).negate(), wide);
        for (int i = 0; i < halvings; i++) {
            b = b.multiply(b, wide);
        }
        return b.round(context);
    }

    /** Σ i^moment·c_i·b^i, with i counted from the lowest power. */
    private static BigDecimal horner(Polynomial expanded, int moment, BigDecimal b, MathContext context) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = expanded.coefficients().size() - 1; i >= 0; i--) {

            sum = sum.multiply(b, context).add(new BigDecimal(expanded.weighted(i, moment)), context);
        }
        return sum;
    }

    /**
     * A term meets two roundings and one factor b per step. If those errors add up to s ≤ ¼, the true sum is within a
     * relative 2s of the computed one.
     */
    static Magnitude relativeError(Polynomial expanded, Ball used, Ball b, MathContext context, int bits) {
        Magnitude offset = used.over(b, bits).minus(Ball.ONE, bits).upper();
        Magnitude twoRoundings =
                Ball.of(10).pow(1L - context.getPrecision(), Long.SIZE).upper();
        Magnitude total = offset.plus(twoRoundings)
                .times(Magnitude.of(expanded.coefficients().size(), 0));
        return total.isLessThan(Magnitude.powerOfTwo(-2)) ? total.shift(1) : Magnitude.INFINITE;
    }

    /** Each factor (1 − b^j)^(−d) is d oscillators whose quantum is j. Their sums are kept over one denominator. */
    private QuantaDistribution withOscillators(QuantaDistribution reduced, Ball b, int moments, int bits) {
        Ball gaps = Ball.ONE;
        Ball mean = Ball.ZERO;
        Ball variance = moments > 1 ? Ball.ZERO : Ball.UNKNOWN;
        Ball power = Ball.ONE;
        for (int j = 1; j <= z().particles(); j++) {
            power = power.times(b, bits);
            // The term of the mean is j·b^j/(1 − b^j), and that of the variance j²·b^j/(1 − b^j)².
            Ball term = power.times(gaps, bits).times(j, bits);
            Ball gap = Ball.ONE.minus(power, bits);
            if (moments > 1) {
                variance = variance.times(gap.squared(bits), bits)
                        .plus(term.times(j, bits).times(gaps, bits), bits);
            }
            mean = mean.times(gap, bits).plus(term, bits);
            gaps = gaps.times(gap, bits);
        }
        int d = z().dimensions();
        Ball inverse = Ball.ONE.over(gaps, bits);
        return new QuantaDistribution(
                reduced.base(),
                reduced.weight().times(inverse.pow(d, bits), bits),
                reduced.mean().plus(mean.times(inverse, bits).times(d, bits), bits),
                moments > 1
                        ? reduced.variance()
                                .plus(
                                        variance.times(inverse.squared(bits), bits)
                                                .times(d, bits),
                                        bits)
                        : variance);
    }
}
