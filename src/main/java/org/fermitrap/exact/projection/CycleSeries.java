package org.fermitrap.exact.projection;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.ComplexBall;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.LevelRange;

/**
 * The share of the levels outside the window in ln G, A and B (see {@link GeneratingFunction}), as power series in z.
 *
 * <p>From ln(1 + tz) = Σ (−1)^(k−1)·(tz)^k/k, moment j has the coefficients (−1)^(k−1)·k^(j−1)·S_j(k). Holes go with
 * the conjugate of z, so their coefficients add in the cosine series and subtract in the sine series.
 */
final class CycleSeries {
    private final FarLevels particles;
    private final FarLevels holes;
    private final int terms;
    private final int bits;
    private final Ball[][] cosineCoefficients;
    private final Ball[][] sineCoefficients;
    private final Magnitude[] truncation = new Magnitude[LevelRange.MOMENTS];

    CycleSeries(LevelWindow window, Ball centreOdds, BoltzmannFactor b, int bits) {
        this.bits = bits;
        terms = window.terms();
        particles = FarLevels.above(window, centreOdds, b, bits);
        holes = FarLevels.below(window, centreOdds, b, bits);
        cosineCoefficients = new Ball[LevelRange.MOMENTS][terms];
        sineCoefficients = new Ball[LevelRange.MOMENTS][terms];
        for (int j = 0; j < LevelRange.MOMENTS; j++) {
            for (int k = 1; k <= terms; k++) {
                Ball factor = Ball.of(k).pow(j - 1L, bits);
                cosineCoefficients[j][k - 1] = signedSum(j, k, 1).times(factor, bits);
                sineCoefficients[j][k - 1] = signedSum(j, k, -1).times(factor, bits);
            }
            truncation[j] = particles.truncation(j).plus(holes.truncation(j));
        }
    }

    private Ball signedSum(int moment, int k, int holeSign) {
        Ball hole = holes.sum(moment, k);
        Ball sum = particles.sum(moment, k).plus(holeSign < 0 ? hole.negate() : hole, bits);
        return k % 2 == 0 ? sum.negate() : sum;
    }

    /** One of the three series, given the real and imaginary parts of z, z², …. */
    ComplexBall at(int moment, Ball[] cosines, Ball[] sines) {
        Ball real = DotProduct.of(cosineCoefficients[moment], cosines, bits);
        return ComplexBall.of(real, DotProduct.of(sineCoefficients[moment], sines, bits), bits)
                .widen(truncation[moment]);
    }

    /** The share in the mean and the variance of particles minus holes. */
    GeneratingFunction.Count count() {
        Ball mean = Ball.ZERO;
        Ball variance = Ball.ZERO;
        for (int k = 1; k <= terms; k++) {
            mean = mean.plus(signedSum(0, k, -1), bits);
            variance = variance.plus(signedSum(0, k, 1).times(k, bits), bits);
        }
        return new GeneratingFunction.Count(mean.widen(truncation[0]), variance.widen(truncation[0]));
    }
}
