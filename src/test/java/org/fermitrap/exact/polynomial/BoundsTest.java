package org.fermitrap.exact.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.Random;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.recurrence.Sample;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Point;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.junit.jupiter.api.Test;

/** Starves one approximation at a time, so that only its own error term can keep the true value in the ball. */
class BoundsTest {
    private static final int BITS = Sample.BITS;

    @Test
    void theHornerErrorIsTheDocumentedFormula() {
        // Three terms at four digits, with b off by 1/1024.
        Polynomial z = new Polynomial(0, Collections.nCopies(3, BigInteger.ONE));
        Magnitude error = PolynomialSum.relativeError(z, Ball.of(1025.0 / 1024), Ball.ONE, new MathContext(4), BITS);
        assertThat(error.toBall().approximate()).isCloseTo(2 * 3 * (1.0 / 1024 + 1e-3), withinPercentage(1e-8));
        assertThat(PolynomialSum.relativeError(z, Ball.of(1.1), Ball.ONE, new MathContext(4), BITS)
                        .isFinite())
                .isFalse();
    }

    @Test
    void thePolynomialRouteMeasuresHowFarBigMathsBIsOff() {
        Sample sample = Sample.of(new Random(5), 25, -0.5, 0, "-1");
        Point nearby = new Point(
                sample.point().model(),
                GivenTemperature.beta(sample.point().bath().value().times(Rational.parse("1.000000000001"))));
        ReducedPartition z = ReducedPartition.of(nearby.model());
        sample.assertEncloses(new PolynomialSum(new Expansion(z), nearby, 1).excitation(sample.b(), 100, 2));
    }
}
