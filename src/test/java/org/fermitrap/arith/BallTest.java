package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;
import static org.fermitrap.arith.Enclosures.ball;
import static org.fermitrap.arith.Enclosures.exactBall;
import static org.fermitrap.arith.Enclosures.points;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BallTest {
    private static final MathContext FINE = new MathContext(400);

    @Property(seed = "1", tries = 1500)
    void arithmeticContainsTheResultAtEveryCorner(@ForAll long seed, @ForAll @IntRange(min = 2, max = 200) int bits) {
        Random random = new Random(seed);
        Ball a = ball(random, 250, random.nextBoolean() ? 2 : 300);
        Ball b = random.nextInt(10) == 0 ? a.negate() : ball(random, 250, 2);
        for (BigDecimal x : points(a)) {
            assertContains(a.round(bits), x);
            assertContains(a.abs(), x.abs());
            assertContains(a.shift(3), x.multiply(BigDecimal.valueOf(8)));
            assertThat(x.abs()).isBetween(Enclosures.exact(a.lower()), Enclosures.exact(a.upper()));
            for (BigDecimal y : points(b)) {
                assertContains(a.plus(b, bits), x.add(y));
                assertContains(a.minus(b, bits), x.subtract(y));
                assertContains(a.times(b, bits), x.multiply(y));
                List<BigDecimal> quotient = points(a.over(b, bits));
                assertThat(x.subtract(quotient.get(0).multiply(y)).signum()
                                * x.subtract(quotient.get(2).multiply(y)).signum())
                        .isNotPositive();
            }
        }
    }

    @Property(seed = "1")
    void arithmeticOnPointsIsTight(@ForAll long seed, @ForAll @IntRange(min = 10, max = 300) int bits) {
        Random random = new Random(seed);
        Ball a = exactBall(random, 400, 200).abs();
        Ball b = exactBall(random, 400, 200).abs();
        for (Ball result :
                List.of(a.plus(b, bits), a.times(b, bits), a.over(b, bits), a.pow(random.nextInt(2001) - 1000, bits))) {
            assertThat(result.accuracy()).isGreaterThanOrEqualTo(bits - 5L);
        }
    }

    @Property(seed = "1")
    void powersAndConversionsContainTheirValue(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 12) int power,
            @ForAll @IntRange(min = 20, max = 200) int bits) {
        Random random = new Random(seed);
        Ball a = ball(random, 60, 10);
        points(a).forEach(x -> assertContains(a.pow(power, bits), x.pow(power)));
        Ball point = a.midpoint();
        assertContains(
                point.pow(-power, bits),
                BigDecimal.ONE.divide(point.midpointDecimal().pow(power), FINE));
        BigDecimal decimal = BigDecimal.valueOf(random.nextLong(), random.nextInt(81) - 40);
        assertContains(Ball.of(decimal, bits), decimal);
        assertContains(Ball.of(Rational.of(decimal), bits), decimal);
        double plain = random.nextGaussian();
        assertThat(Ball.of(plain).midpointDecimal()).isEqualByComparingTo(new BigDecimal(plain));
        assertThat(Ball.of(plain).approximate()).isEqualTo(plain);
    }

    @Property(seed = "1", tries = 500)
    void aDotProductContainsTheSumAndIsTight(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int count,
            @ForAll @IntRange(min = 8, max = 700) int bits) {
        Random random = new Random(seed);
        boolean exact = random.nextBoolean();
        int spread = random.nextBoolean() ? 2 : 400;
        Supplier<Ball> any = () -> (exact ? exactBall(random, 900, spread) : ball(random, 100, spread)).abs();
        Ball[] a = Stream.generate(any).limit(count).toArray(Ball[]::new);
        Ball[] b = Stream.generate(any).limit(count).toArray(Ball[]::new);
        Ball sum = DotProduct.of(a, b, bits);
        for (int corner : new int[] {0, 2}) {
            assertContains(
                    sum,
                    IntStream.range(0, count)
                            .mapToObj(i -> points(a[i])
                                    .get(corner)
                                    .multiply(points(b[i]).get(corner)))
                            .reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        assertThat(sum.accuracy()).isGreaterThan(exact ? bits - 7L : -4);
    }

    @Test
    void aConvolutionRunsBackwardsFromN() {
        Ball[] a = {Ball.UNKNOWN, Ball.of(1), Ball.of(10), Ball.of(100)};
        Ball[] b = {Ball.of(2), Ball.of(3), Ball.of(5), Ball.UNKNOWN};
        assertThat(DotProduct.convolution(a, b, 3, 3, 50).midpointDecimal()).isEqualByComparingTo("235");
    }

    @Test
    void accuracyNeverClaimsMoreThanIsKnown() {
        assertThat(Ball.of(1024).widen(Magnitude.of(1.99, 0)).accuracy()).isEqualTo(9);
    }

    @Test
    void containmentLooksAtTheWholeBall() {
        Ball wide = Ball.of(10).widen(Magnitude.of(2, 0));
        assertThat(wide.contains(Ball.of(11).widen(Magnitude.of(0.5, 0)))).isTrue();
        assertThat(wide.contains(Ball.of(11).widen(Magnitude.of(1.5, 0)))).isFalse();
        assertThat(wide.contains(Ball.of(-1))).isFalse();
    }

    @Test
    void aDotProductCountsTermsThatItSkips() {
        Ball[] terms = new Ball[5000];
        Arrays.fill(terms, Ball.ONE.shift(-14));
        terms[0] = Ball.ONE;
        assertContains(DotProduct.of(terms, terms, 20), BigDecimal.ONE.add(new BigDecimal(4999 * 0x1p-28)));
    }

    @Test
    void whatHasNoBoundIsUnknown() {
        Ball aroundZero = Ball.ONE.widen(Magnitude.ONE);
        assertThat(aroundZero.certainSign()).isZero();
        assertThat(Ball.of(-3).certainSign()).isEqualTo(-1);
        assertThat(List.of(
                        Ball.ONE.over(aroundZero, 50),
                        Logarithm.log(aroundZero, 50),
                        Logarithm.log(Ball.of(-1), 50),
                        Exponential.exp(Ball.ONE.shift(70), 50),
                        Ball.UNKNOWN.plus(Ball.ONE, 50),
                        DotProduct.of(new Ball[] {Ball.UNKNOWN}, new Ball[] {Ball.ONE}, 50)))
                .noneMatch(ball -> ball.radius().isFinite());
    }
}
