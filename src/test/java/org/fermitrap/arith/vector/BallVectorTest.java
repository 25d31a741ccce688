package org.fermitrap.arith.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Roots;
import org.junit.jupiter.api.Test;

/** Vectors hold the result at every corner of every point, and lose only a few bits. */
class BallVectorTest {
    static final int FINE = 6000;

    /** These midpoints exactly, each with the widest of the radii. */
    static BallVector vector(int bits, Ball... balls) {
        VectorSum sum = BallVector.of(new long[balls.length], FINE).sum();
        Magnitude radius = Magnitude.ZERO;
        for (int point = 0; point < balls.length; point++) {
            long[] unit = new long[balls.length];
            unit[point] = 1;
            sum.add(BallVector.of(unit, FINE), BallConstant.of(balls[point].midpoint()));
            radius = radius.isLessThan(balls[point].radius()) ? balls[point].radius() : radius;
        }
        return sum.total().widen(radius).withBits(bits);
    }

    /** Limbs of the largest size and one sign are the worst case of every sum and truncation. */
    static Ball fullLimbs(int count) {
        BigInteger digits = BigInteger.ZERO;
        for (int limb = 0; limb < count; limb++) {
            digits = digits.shiftLeft(Limbs.LIMB_BITS).add(BigInteger.valueOf((1 << 23) - 1));
        }
        return Ball.of(digits).shift((long) -Limbs.LIMB_BITS * count);
    }

    private static BallVector any(Random random, int bits, int mostExponent) {
        int exponent = random.nextInt(2 * mostExponent + 1) - mostExponent;
        boolean exact = random.nextBoolean();
        int spread = random.nextInt(8) == 0 ? 40 : 1;
        Ball[] balls = new Ball[3];
        for (int point = 0; point < balls.length; point++) {
            balls[point] = random.nextInt(6) == 0
                    ? fullLimbs(1 + random.nextInt(20)).shift(exponent - exponent % 24)
                    : Enclosures.exactBall(random, 400, spread).shift(exponent);
        }
        BallVector vector = vector(bits, balls);
        return exact ? vector : vector.widen(vector.upper().shift(-2 - random.nextInt(300)));
    }

    static List<Ball> corners(Ball ball) {
        return Stream.of(-1, 1)
                .map(side -> ball.midpoint().plus(ball.radius().toBall().times(side, FINE), FINE))
                .toList();
    }

    static void assertHolds(BallVector result, int point, Ball value) {
        Ball ball = result.at(point);
        // The quick test rounds against itself, so a value on the very edge needs the exact one.
        if (ball.radius().isFinite() && !ball.contains(value)) {
            Enclosures.points(value).forEach(end -> Enclosures.assertContains(ball, end));
        }
        // Later bounds rest on the size, and on limbs that are balanced.
        assertThat(result.size.toBall().minus(ball.midpoint().abs(), FINE).certainSign())
                .isNotNegative();
        for (double[] row : result.rows) {
            assertThat(Math.abs(row[point])).isLessThanOrEqualTo(0x1p23);
        }
    }

    @Property(seed = "1", tries = 600)
    void arithmeticContainsTheResultAtEveryCorner(@ForAll long seed, @ForAll @IntRange(min = 10, max = 500) int bits) {
        Random random = new Random(seed);
        BallVector a = any(random, bits, random.nextBoolean() ? 2 : 300);
        BallVector b = random.nextInt(10) == 0 ? a.negate() : any(random, bits, 2);
        Ball c = Enclosures.ball(random, 400, 100);
        int power = random.nextInt(7);
        BallVector sum = a.plus(b);
        BallVector difference = a.minus(b);
        BallVector product = a.times(b.negate());
        BallVector mixed = a.negate().timesPlus(BallConstant.of(c), b);
        BallVector shifted = a.plus(BallConstant.of(c));
        BallVector raised = a.pow(power);
        for (int point = 0; point < a.points(); point++) {
            for (Ball x : corners(a.at(point))) {
                assertHolds(raised, point, x.pow(power, 10 * FINE));
                for (Ball y : corners(b.at(point))) {
                    assertHolds(sum, point, x.plus(y, FINE));
                    assertHolds(difference, point, x.minus(y, FINE));
                    assertHolds(product, point, x.times(y, FINE).negate());
                    for (Ball z : corners(c)) {
                        assertHolds(mixed, point, y.minus(x.times(z, FINE), FINE));
                        assertHolds(shifted, point, x.plus(z, FINE));
                    }
                }
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void manyFullProductsAreCarriedInTime(
            @ForAll @IntRange(min = 1, max = 140) int limbs,
            @ForAll @IntRange(min = 1, max = 300) int terms,
            @ForAll @IntRange(min = 10, max = 7000) int bits,
            @ForAll boolean constant) {
        Ball x = fullLimbs(limbs);
        BallVector vector = vector(bits, x, x.negate());
        VectorSum sum = vector.sum();
        for (int term = 0; term < terms; term++) {
            sum.add(vector, constant ? BallConstant.of(x) : vector);
        }
        BallVector total = sum.total();
        Ball exact = x.times(x, 2 * FINE).times(terms, 2 * FINE);
        assertHolds(total, 0, exact);
        assertHolds(total, 1, constant ? exact.negate() : exact);
        assertThat(total.at(0).accuracy()).isGreaterThan(bits - 4);
    }

    @Property(seed = "1", tries = 500)
    void aConversionIsExact(@ForAll long seed) {
        Random random = new Random(seed);
        Ball ball = Enclosures.ball(random, 400, 300);
        long whole = random.nextLong() >> (2 + random.nextInt(60));
        BallVector wholes = BallVector.of(new long[] {0, whole}, 50);
        assertThat(wholes.at(1).midpointDecimal()).isEqualByComparingTo(BigDecimal.valueOf(whole));
        Ball filled = wholes.filled(BallConstant.of(ball)).at(1);
        assertThat(filled.midpointDecimal()).isEqualByComparingTo(ball.midpointDecimal());
        assertThat(Enclosures.radius(filled)).isEqualByComparingTo(Enclosures.radius(ball));
    }

    @Property(seed = "1", tries = 300)
    void functionsHoldTheirValue(@ForAll long seed, @ForAll @IntRange(min = 10, max = 500) int bits) {
        Random random = new Random(seed);
        BallVector signed = any(random, bits, 10);
        BallVector x = vector(bits, signed.at(0).abs(), signed.at(1).abs());
        BallVector far = x.times(BallConstant.of(Ball.ONE.shift(random.nextInt(2000) - 1000)));
        Map<BallVector, Map<BallVector, UnaryOperator<Ball>>> results = Map.of(
                signed,
                Map.of(
                        VectorFunctions.inverse(signed), value -> Ball.ONE.over(value, 1500),
                        VectorFunctions.exp(signed), value -> Exponential.exp(value, 1500)),
                far,
                Map.of(
                        VectorFunctions.log(far), value -> Logarithm.log(value, 1500),
                        VectorFunctions.inverseSquareRoot(far),
                                value -> Ball.ONE.over(Roots.root(value, 2, 1500), 1500)));
        results.forEach((argument, functions) -> functions.forEach((result, function) -> {
            for (int point = 0; point < 2 && result.radius.isFinite(); point++) {
                for (Ball corner : corners(argument.at(point))) {
                    assertHolds(result, point, function.apply(corner));
                }
            }
        }));
    }

    @Property(seed = "1", tries = 300)
    void allIsTightOnPoints(@ForAll long seed, @ForAll @IntRange(min = 30, max = 1500) int bits) {
        Random random = new Random(seed);
        Ball value = Enclosures.exactBall(random, 2000, 200).abs();
        BallVector a = vector(bits, value);
        BallVector b = vector(bits, Enclosures.exactBall(random, 2000, 8).abs());
        assertThat(a.plus(b).at(0).accuracy()).isGreaterThan(bits - 4);
        assertThat(a.times(b).at(0).accuracy()).isGreaterThan(bits - 4);
        assertThat(VectorFunctions.inverse(a).at(0).accuracy()).isGreaterThan(bits - 8);
        assertThat(VectorFunctions.inverseSquareRoot(a).at(0).accuracy()).isGreaterThan(bits - 8);
        assertThat(VectorFunctions.exp(b).at(0).accuracy()).isGreaterThan(bits - 8);
        assertThat(VectorFunctions.log(a).radius.ceilingExponent()).isLessThan(14 - bits);
    }

    @Property(seed = "1", tries = 300)
    void theLeastIsBelowEveryBallAndCloseToIt(@ForAll long seed) {
        Random random = new Random(seed);
        BallVector any = any(random, 100, 100);
        BallVector positive = vector(100, any.at(0).abs(), any.at(1).abs());
        for (BallVector x : List.of(any, positive)) {
            for (int point = 0; point < x.points() && x.least() > 0; point++) {
                assertThat(Enclosures.points(x.at(point)).get(0)).isGreaterThanOrEqualTo(new BigDecimal(x.least()));
            }
        }
        assertThat(positive.midpoint().least())
                .isGreaterThan(0.999
                        * Math.min(positive.at(0).approximate(), positive.at(1).approximate()));
    }

    @Test
    void whatHasNoBoundIsUnknown() {
        BallVector aroundZero = vector(100, Ball.ONE.widen(Magnitude.of(1.5, 0)));
        BallVector one = vector(100, Ball.ONE, Ball.ONE);
        assertThat(List.of(
                        VectorFunctions.inverse(aroundZero),
                        VectorFunctions.inverse(vector(100, Ball.ZERO, Ball.ONE)),
                        VectorFunctions.inverseSquareRoot(vector(100, Ball.of(-1), Ball.ONE)),
                        VectorFunctions.log(aroundZero),
                        VectorFunctions.log(vector(100, Ball.of(-1), Ball.ONE)),
                        VectorFunctions.exp(vector(100, Ball.ONE.shift(50), Ball.ONE)),
                        one.times(one.unknown()),
                        one.unknown().plus(BallConstant.ONE)))
                .noneMatch(result -> result.radius.isFinite());
    }

    @Property(seed = "1", tries = 200)
    void aVectorOfSeparateBallsHoldsEach(@ForAll long seed, @ForAll @IntRange(min = 10, max = 500) int bits) {
        Random random = new Random(seed);
        List<Ball> balls =
                List.of(fullLimbs(40), Enclosures.exactBall(random, 900, 3), Enclosures.exactBall(random, 900, 300));
        BallVector vector = BallVector.of(balls.stream().map(BallConstant::of).toList(), bits);
        for (int point = 0; point < balls.size(); point++) {
            assertHolds(vector, point, balls.get(point));
        }
        assertThat(IntStream.range(0, 3)
                        .mapToLong(point -> vector.at(point).accuracy())
                        .max()
                        .orElseThrow())
                .isGreaterThan(bits);
    }

    @Test
    void aBatchReusesTheRowsOfTheLastAndNoVectorMayOutliveThem() {
        RowPool pool = new RowPool(1e4);
        BallVector old = pool.begin(BallVector.of(new long[] {3, -5}, 100)).pow(9);
        double[] row = old.rows[0];
        BallVector fresh =
                pool.begin(BallVector.of(new long[] {-7, 2}, 100).negate()).pow(9);
        assertHolds(fresh, 0, Ball.of(40_353_607));
        assertHolds(fresh, 1, Ball.of(-512));
        assertThat(Stream.generate(fresh::row).limit(20).toList()).allMatch(zeros -> zeros[0] == 0 && zeros[1] == 0);
        assertThat(row).isNotEqualTo(new double[] {19_683, -1_953_125});
        assertThatThrownBy(() -> fresh.times(old)).hasMessageContaining("past its batch");
    }
}
