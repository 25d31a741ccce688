package org.fermitrap.exact.projection;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Roots;

/**
 * Equal steps round the circle, and the bound on what they get wrong.
 *
 * <p>Let X be 1, E, E² or the occupation of one state or two. The rule gives the mean of X·[K = R] to within {@link
 * #error} times the mean of X. Each X is a positive sum of products of at most two occupations; fixing those moves K by
 * at most 2 and lowers σ² by at most ½, which is where those two numbers below come from.
 *
 * @param steps M, odd so that no node falls on θ = π, where a factor can vanish
 * @param lastNode J: the nodes θ = 2πj/M with |j| &gt; J are skipped
 */
record Quadrature(long steps, int lastNode) {
    private static final int BOUND_BITS = 64;

    /** A rule whose error should be about 2^(−bits), for a count of this ln σ² whose mean is this far from R. */
    static Quadrature of(double logVariance, double offset, int bits) {
        double depth = bits * Math.log(2) + 2;
        double variance = StrictMath.exp(logVariance);
        // Newton's steps fall to the distance at which Bennett's exponent is the depth, from Bernstein's.
        double distance = depth + Math.sqrt(2 * depth * variance);
        for (int step = 0; step < 8; step++) {
            double tilt = tilt(distance, logVariance);
            distance -= ((variance + distance) * tilt - distance - depth) / tilt;
        }
        long steps = (long) (distance + offset + 3) | 1;
        double versine = variance > 1 ? depth / (variance - 0.5) : 2;
        double lastAngle = versine >= 2 ? Math.PI : 2 * StrictMath.asin(Math.sqrt(versine / 2));
        return new Quadrature(steps, (int) Math.min(steps / 2, (long) (lastAngle * steps / (2 * Math.PI))));
    }

    /** ln(1 + distance/σ²), the best λ in Chernoff's bound. */
    private static double tilt(double distance, double logVariance) {
        double logRatio = StrictMath.log(distance) - logVariance;
        return logRatio > 30 ? logRatio : StrictMath.log1p(StrictMath.exp(logRatio));
    }

    /** Aliasing and skipped nodes together, for a count whose mean is {@code offset} from R. */
    Magnitude error(Ball variance, Ball offset) {
        return aliasing(variance, offset).plus(skipped(variance));
    }

    /** The rule also counts K = R ± M, ± 2M, …. For any λ &gt; 0, P(|K − mean| ≥ a) ≤ 2·exp(σ²(e^λ − 1 − λ) − λa). */
    private Magnitude aliasing(Ball variance, Ball offset) {
        Ball distance = Ball.of(steps - 2).minus(offset.upper().toBall(), BOUND_BITS);
        if (distance.certainSign() <= 0 || variance.certainSign() <= 0) {
            return Magnitude.INFINITE;
        }
        Ball lambda = Ball.of(tilt(distance.approximate(), variance.upper().log2() * Math.log(2)));
        Ball growth =
                Exponential.expm1(lambda, BOUND_BITS).minus(lambda, BOUND_BITS).times(variance, BOUND_BITS);
        return Exponential.exp(growth.minus(lambda.times(distance, BOUND_BITS), BOUND_BITS), BOUND_BITS)
                .upper()
                .shift(1);
    }

    /** A skipped node has a modulus of at most exp(−(σ² − ½)(1 − cos θ)), which falls with θ once σ² ≥ ½. */
    private Magnitude skipped(Ball variance) {
        if (lastNode == steps / 2) {
            return Magnitude.ZERO;
        }
        Ball reduced = variance.minus(Ball.ONE.shift(-1), BOUND_BITS);
        if (reduced.certainSign() <= 0) {
            return Magnitude.INFINITE;
        }
        int bits = 2 * BOUND_BITS;
        Ball cosine = Roots.ofUnity(steps, bits).pow(lastNode + 1L, bits).real();
        return Exponential.exp(reduced.times(cosine.minus(Ball.ONE, bits), BOUND_BITS), BOUND_BITS)
                .upper();
    }
}
