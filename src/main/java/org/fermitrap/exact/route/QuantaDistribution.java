package org.fermitrap.exact.route;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Rational;

/**
 * The ideal gas at one b, as a distribution of quanta: ℤ_N = b^(zero point + base)·weight.
 *
 * @param base quanta counted out of the other three, so that small moments keep their relative accuracy
 * @param mean of the quanta above {@code base}; unknown if fewer than one moment was asked for
 * @param variance of the quanta; unknown if fewer than two moments were asked for
 * @param sharperLog ln |weight|, where the weight is too near 1 to hold it
 */
public record QuantaDistribution(Rational base, Ball weight, Ball mean, Ball variance, Optional<Ball> sharperLog) {
    public QuantaDistribution(Rational base, Ball weight, Ball mean, Ball variance) {
        this(base, weight, mean, variance, Optional.empty());
    }

    /** ln |weight|. */
    public Ball logWeight(int bits) {
        return sharperLog.orElseGet(() -> Logarithm.log(weight.abs(), bits));
    }
    /** From the sums of 1, Q and Q² over all states, with Q the quanta above {@code base}. */
    public static QuantaDistribution ofSums(Rational base, Ball scale, Ball zeroth, Ball first, Ball second, int bits) {
        Ball mean = first.over(zeroth, bits);
        return new QuantaDistribution(
                base, scale.times(zeroth, bits), mean, second.over(zeroth, bits).minus(mean.squared(bits), bits));
    }
}
