package org.fermitrap.arith.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Magnitude;
import org.junit.jupiter.api.Test;

/** Balls on three words hold the result at every corner, and lose only a few bits. */
class WordBallsTest {
    private static final int FINE = 2000;

    static WordBalls words(Ball... balls) {
        WordBalls words = new WordBalls(balls.length);
        for (int point = 0; point < balls.length; point++) {
            words.set(WordBalls.SLOTS * point, balls[point]);
        }
        return words;
    }

    /** With all 180 bits in use and no radius, so that nothing hides the error of an operation. */
    static WordBalls exactWords(Ball... balls) {
        WordBalls words = words(balls);
        for (int point = 0; point < balls.length; point++) {
            int at = WordBalls.SLOTS * point;
            words.slots[at + WordBalls.RADIUS] = 0;
            words.slots[at + WordBalls.LOW] |= balls[point].mantissa.bitLength() > WordBalls.BITS ? 7 : 0;
        }
        return words;
    }

    private static WordBalls any(Random random, int mostExponent) {
        Ball[] balls = Stream.generate(() -> Enclosures.ball(random, 400, mostExponent))
                .limit(4)
                .toArray(Ball[]::new);
        return random.nextBoolean() ? words(balls) : exactWords(balls);
    }

    static List<Ball> corners(Ball ball) {
        return Stream.of(-1, 1)
                .map(side -> ball.midpoint().plus(ball.radius().toBall().times(side, FINE), FINE))
                .toList();
    }

    static void assertHolds(WordBalls result, int point, Ball value) {
        Ball ball = result.toBall(point);
        // The quick test rounds against itself, so a value on the very edge needs the exact one.
        if (!ball.contains(value)) {
            Enclosures.points(value).forEach(end -> assertContains(ball, end));
        }
    }

    @Property(seed = "1", tries = 1500)
    void arithmeticContainsTheResultAtEveryCorner(@ForAll long seed) {
        Random random = new Random(seed);
        WordBalls a = any(random, random.nextBoolean() ? 2 : 300);
        WordBalls b = random.nextInt(10) == 0 ? a.copy().negate() : any(random, 2);
        int power = random.nextInt(7);
        for (int point = 0; point < a.points(); point++) {
            for (Ball x : corners(a.toBall(point))) {
                assertHolds(a.copy().negate(), point, x.negate());
                assertHolds(a.copy().shift(-3), point, x.shift(-3));
                assertHolds(a.copy().raise(power), point, x.pow(power, FINE));
                assertHolds(a.copy().reframe(3 + 40 * power), point, x);
                assertHolds(WordFunctions.inverse(a), point, Ball.ONE.over(x, FINE));
                for (Ball y : corners(b.toBall(point))) {
                    assertHolds(a.copy().add(b), point, x.plus(y, FINE));
                    assertHolds(a.copy().multiply(b), point, x.times(y, FINE));
                }
            }
        }
    }

    @Property(seed = "1", tries = 500)
    void aConversionHoldsTheWholeBall(@ForAll long seed) {
        Random random = new Random(seed);
        Ball ball = Enclosures.ball(random, 400, 300);
        corners(ball).forEach(x -> assertHolds(new WordBalls(3).set(new WordConstant(ball)), 2, x));
        int whole = random.nextInt();
        assertThat(new WordBalls(1).set(new WordConstant(whole)).toBall(0).midpointDecimal())
                .isEqualByComparingTo(BigDecimal.valueOf(whole));
    }

    @Property(seed = "1", tries = 500)
    void arithmeticOnPointsIsTight(@ForAll long seed) {
        Random random = new Random(seed);
        WordBalls a = words(Enclosures.exactBall(random, 400, 200).abs());
        WordBalls b = words(Enclosures.exactBall(random, 400, 200).abs());
        assertThat(a.copy().add(b).toBall(0).accuracy()).isGreaterThan(174);
        assertThat(a.copy().multiply(b).toBall(0).accuracy()).isGreaterThan(172);
        assertThat(WordFunctions.inverse(a).toBall(0).accuracy()).isGreaterThan(170);
    }

    @Property(seed = "1", tries = 300)
    void theExponentialAndTheLogarithmHoldTheirValue(@ForAll long seed) {
        WordBalls x = any(new Random(seed), 14);
        for (int point = 0; point < x.points(); point++) {
            for (Ball corner : corners(x.toBall(point))) {
                assertHolds(WordFunctions.exp(x), point, Exponential.exp(corner, 400));
                assertHolds(WordFunctions.log(x), point, Logarithm.log(corner, 400));
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void theExponentialAndTheLogarithmAreTight(@ForAll long seed) {
        Ball x = Enclosures.exactBall(new Random(seed), 400, 8);
        assertThat(WordFunctions.exp(words(x)).toBall(0).accuracy()).isGreaterThan(165 - Math.max(0, x.reach));
        assertThat(WordFunctions.log(words(x.abs())).toBall(0).radius().ceilingExponent())
                .isLessThan(-160);
    }

    @Test
    void whatHasNoBoundIsUnknownAndLeavesItsNeighbourAlone() {
        Ball aroundZero = Ball.ONE.widen(Magnitude.of(1.5, 0));
        for (WordBalls result : List.of(
                WordFunctions.inverse(words(aroundZero, Ball.ONE)),
                WordFunctions.inverse(words(Ball.ZERO, Ball.ONE)),
                WordFunctions.log(words(aroundZero, Ball.ONE)),
                WordFunctions.log(words(Ball.of(-1), Ball.ONE)),
                WordFunctions.exp(words(Ball.ONE.shift(40), Ball.ONE)),
                words(Ball.of(4), Ball.ONE).reframe(2),
                words(Ball.UNKNOWN, Ball.ONE).multiply(WordConstant.ZERO),
                words(Ball.UNKNOWN, Ball.ONE).add(WordConstant.ONE))) {
            assertThat(result.toBall(0).radius().isFinite()).isFalse();
            assertThat(result.toBall(1).radius().ceilingExponent()).isLessThan(-160);
        }
    }

    @Property(seed = "1", tries = 500)
    void theBoundsInDoublesRoundUpward(@ForAll long seed) {
        Random random = new Random(seed);
        WordBalls x = any(random, 20);
        // The difference keeps a high word of a few bits, so the lower words matter.
        x.add(x.copy()
                .negate()
                .add(words(Collections.nCopies(
                                4, Enclosures.exactBall(random, 200, 2).shift(-110))
                        .toArray(Ball[]::new))));
        for (WordBalls balls : List.of(x, any(random, 20))) {
            Ball before = balls.toBall(0);
            BigDecimal upper = new BigDecimal(balls.upper(0));
            assertThat(Enclosures.points(before)).allMatch(end -> end.abs().compareTo(upper) <= 0);
            double error = random.nextDouble();
            int power = random.nextInt(300) - 280;
            balls.widen(0, error, power);
            assertThat(Enclosures.radius(balls.toBall(0)))
                    .isGreaterThanOrEqualTo(Enclosures.radius(before)
                            .add(Ball.of(error).shift(power).midpointDecimal()));
        }
    }

    @Test
    void anExponentNeverWraps() {
        WordBalls huge = words(Ball.of(2)).raise(1 << 30).raise(1 << 30).raise(16);
        assertThat(huge.toBall(0).radius().isFinite()).isFalse();
    }
}
