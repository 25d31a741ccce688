package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ComplexBallTest {
    /** A disc, with four points of its rim. */
    private record Sample(ComplexBall disc, List<BigDecimal[]> rim) {
        static Sample of(Random random) {
            Ball re = Enclosures.ball(random, 120, 3);
            Ball im = Enclosures.exactBall(random, 120, random.nextBoolean() ? 3 : 100);
            BigDecimal x = re.midpointDecimal();
            BigDecimal y = im.midpointDecimal();
            BigDecimal r = Enclosures.radius(re);
            return new Sample(
                    ComplexBall.of(re, im, 500),
                    List.of(
                            new BigDecimal[] {x.add(r), y},
                            new BigDecimal[] {x.subtract(r), y},
                            new BigDecimal[] {x, y.add(r)},
                            new BigDecimal[] {x, y.subtract(r)}));
        }
    }

    @Property(seed = "1", tries = 600)
    void arithmeticContainsTheResultOnTheRim(@ForAll long seed, @ForAll @IntRange(min = 4, max = 150) int bits) {
        Random random = new Random(seed);
        Sample a = Sample.of(random);
        Sample b = Sample.of(random);
        Ball factor = Enclosures.ball(random, 100, 5);
        for (BigDecimal[] z : a.rim()) {
            assertContains(a.disc().conjugate(), z[0], z[1].negate());
            assertThat(Enclosures.exact(a.disc().upper()).pow(2))
                    .isGreaterThanOrEqualTo(z[0].pow(2).add(z[1].pow(2)));
            assertContains(
                    a.disc().squared(bits),
                    z[0].pow(2).subtract(z[1].pow(2)),
                    z[0].multiply(z[1]).multiply(BigDecimal.valueOf(2)));
            Enclosures.points(factor)
                    .forEach(x -> assertContains(a.disc().times(factor, bits), z[0].multiply(x), z[1].multiply(x)));
            for (BigDecimal[] w : b.rim()) {
                assertContains(a.disc().plus(b.disc(), bits), z[0].add(w[0]), z[1].add(w[1]));
                assertContains(
                        a.disc().times(b.disc(), bits),
                        z[0].multiply(w[0]).subtract(z[1].multiply(w[1])),
                        z[0].multiply(w[1]).add(z[1].multiply(w[0])));
            }
        }
    }

    @Test
    void aProductOfPowersTakesEveryFactor() {
        // (1 + i)^5 · 3² = −36 − 36i
        List<ComplexBall> bases = List.of(ComplexBall.of(Ball.ONE, Ball.ONE, 80), ComplexBall.of(Ball.of(3)));
        ComplexBall product = ComplexBall.productOfPowers(bases, List.of(BigInteger.valueOf(5), BigInteger.TWO), 80);
        assertContains(product, BigDecimal.valueOf(-36), BigDecimal.valueOf(-36));
        assertThat(product.real().accuracy()).isGreaterThan(60);
    }

    @Property(seed = "1", tries = 60)
    void rootsOfUnityAreRightAndSurviveRotation(
            @ForAll @IntRange(min = 1, max = 100_000) int order, @ForAll @IntRange(min = 40, max = 300) int bits) {
        MathContext fine = new MathContext(150);
        BigDecimal angle =
                BigDecimalMath.pi(fine).multiply(BigDecimal.valueOf(2)).divide(BigDecimal.valueOf(order), fine);
        ComplexBall root = Roots.ofUnity(order, bits);
        assertContains(root, BigDecimalMath.cos(angle, fine), BigDecimalMath.sin(angle, fine));
        ComplexBall turn = root.pow(order, bits);
        assertContains(turn, BigDecimal.ONE, BigDecimal.ZERO);
        assertThat(turn.real().accuracy()).isGreaterThan(bits - 24L);
        assertContains(Roots.pi(bits), BigDecimalMath.pi(fine));
    }
}
