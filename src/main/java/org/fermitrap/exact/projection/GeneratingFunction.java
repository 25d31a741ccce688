package org.fermitrap.exact.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.ComplexBall;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.BoltzmannFactor;

/**
 * The paper's Ξ on a circle, written for particles above a centre level and holes below it:
 * G(z) = Π (1 + t·z)^g · Π (1 + t·z̄)^g, with t the odds of a particle or of a hole.
 *
 * <p>G(z)/G(1) is the mean of z^K, where K counts particles minus holes in independent states. With E their quanta,
 * counted from the centre and never negative, the means of E·z^K and E²·z^K have the further factors A and A² + B.
 * There A = Σ g·e·p and B = Σ g·e²·p(1 − p), with p = tz/(1 + tz).
 */
final class GeneratingFunction {
    /** G, A and B at one z; the last two are zero unless that many moments were asked for. */
    record Value(ComplexBall product, ComplexBall mean, ComplexBall spread) {}

    /** The mean and the variance σ² of K. */
    record Count(Ball mean, Ball variance) {}

    private final LevelWindow window;
    private final int bits;
    private final CycleSeries series;
    private final List<BigInteger> stateDifferences = new ArrayList<>();
    private final List<BigInteger> counts = new ArrayList<>();
    private final Ball[] states;
    private final Ball[] odds;
    /** t + 1/t. With r = 1/(t + 1/t + 2 cos θ), p = r·(t + z) and p(1 − p) = r²·(2 + z/t + t·z̄). */
    private final Ball[] symmetricOdds;
    /** The factors of 1, cos θ and i·sin θ in A over r, and in B over r². */
    private final Ball[][] meanWeights;

    private final Ball[][] spreadWeights;

    GeneratingFunction(LevelWindow window, Ball centreOdds, BoltzmannFactor b, int bits) {
        this.window = window;
        this.bits = bits;
        series = new CycleSeries(window, centreOdds, b, bits);
        for (BigInteger difference : window.shells().spectrum().stateDifferences(window.low())) {
            stateDifferences.add(
                    difference.multiply(BigInteger.valueOf(window.shells().spinStates())));
        }
        int size = window.size();
        states = new Ball[size];
        odds = new Ball[size];
        symmetricOdds = new Ball[size];
        meanWeights = new Ball[3][size];
        spreadWeights = new Ball[3][size];
        Ball particleOdds = centreOdds;
        Rational previous = Rational.ZERO;
        Function<Rational, Ball> powers = b.powers(bits);
        for (int i = 0; i < size; i++) {
            Rational offset = window.offset(window.low() + i);
            particleOdds = particleOdds.times(powers.apply(offset.minus(previous)), bits);
            prepare(i, Ball.of(offset, bits), particleOdds);
            previous = offset;
        }
    }

    private void prepare(int i, Ball offset, Ball particleOdds) {
        Ball holeOdds = Ball.ONE.over(particleOdds, bits);
        counts.add(window.shells().states(window.low() + i));
        states[i] = Ball.of(counts.get(i));
        odds[i] = isHole(i) ? holeOdds : particleOdds;
        symmetricOdds[i] = particleOdds.plus(holeOdds, bits);
        Ball signed = states[i].times(offset, bits);
        Ball second = signed.times(offset, bits);
        meanWeights[0][i] = signed.abs().times(odds[i], bits);
        meanWeights[1][i] = signed.abs();
        meanWeights[2][i] = signed;
        spreadWeights[0][i] = second.shift(1);
        spreadWeights[1][i] = second.times(symmetricOdds[i], bits);
        spreadWeights[2][i] = second.times(holeOdds.minus(particleOdds, bits), bits);
    }

    private boolean isHole(int i) {
        return window.low() + i < window.centre();
    }

    /** The value at a point z of the unit circle, given z^k for k from 1 to the window's terms. */
    Value at(List<ComplexBall> powers, int moments) {
        ComplexBall z = powers.get(0);
        Ball[] cosines = new Ball[powers.size()];
        Ball[] sines = new Ball[powers.size()];
        for (int k = 0; k < cosines.length; k++) {
            cosines[k] = powers.get(k).real();
            sines[k] = powers.get(k).imaginary();
        }
        ComplexBall product = windowProduct(z).times(Exponential.exp(series.at(0, cosines, sines), bits), bits);
        ComplexBall mean = ComplexBall.of(Ball.ZERO);
        ComplexBall spread = mean;
        Ball[] r = new Ball[odds.length];
        if (moments > 0) {
            Ball twoCosine = cosines[0].shift(1);
            Arrays.setAll(r, i -> Ball.ONE.over(symmetricOdds[i].plus(twoCosine, bits), bits));
            mean = combine(meanWeights, r, z).plus(series.at(1, cosines, sines), bits);
        }
        if (moments > 1) {
            Arrays.setAll(r, i -> r[i].squared(bits));
            spread = combine(spreadWeights, r, z).plus(series.at(2, cosines, sines), bits);
        }
        return new Value(product, mean, spread);
    }

    Value atOne(int moments) {
        return at(Collections.nCopies(window.terms(), ComplexBall.ONE), moments);
    }

    private ComplexBall combine(Ball[][] weights, Ball[] r, ComplexBall z) {
        Ball real = DotProduct.of(weights[0], r, bits)
                .plus(DotProduct.of(weights[1], r, bits).times(z.real(), bits), bits);
        return ComplexBall.of(real, DotProduct.of(weights[2], r, bits).times(z.imaginary(), bits), bits);
    }

    /**
     * Π f_i^(g_i). Where g_i = Σ_j Δ^j g·C(i, j) is a polynomial, the products Π f_i^C(i, j) obey Pascal's rule, and a
     * level takes one multiplication for each difference.
     */
    private ComplexBall windowProduct(ComplexBall z) {
        ComplexBall conjugate = z.conjugate();
        List<ComplexBall> factors = new ArrayList<>();
        for (int i = 0; i < odds.length; i++) {
            factors.add((isHole(i) ? conjugate : z).times(odds[i], bits).plus(ComplexBall.ONE, bits));
        }
        if (stateDifferences.isEmpty() || factors.isEmpty()) {
            return ComplexBall.productOfPowers(factors, counts, bits);
        }
        ComplexBall[] products = new ComplexBall[stateDifferences.size()];
        Arrays.fill(products, ComplexBall.ONE);
        for (int i = odds.length - 1; i >= 0; i--) {
            for (int j = products.length - 1; j > 0; j--) {
                products[j] = products[j].times(products[j - 1], bits);
            }
            products[0] = products[0].times(factors.get(i), bits);
        }
        return ComplexBall.productOfPowers(Arrays.asList(products), stateDifferences, bits);
    }

    Count count() {
        Count outside = series.count();
        Ball mean = outside.mean();
        Ball variance = outside.variance();
        for (int i = 0; i < odds.length; i++) {
            Ball total = Ball.ONE.plus(odds[i], bits);
            Ball number = states[i].times(odds[i], bits).over(total, bits);
            mean = mean.plus(isHole(i) ? number.negate() : number, bits);
            variance = variance.plus(number.over(total, bits), bits);
        }
        return new Count(mean, variance);
    }
}
