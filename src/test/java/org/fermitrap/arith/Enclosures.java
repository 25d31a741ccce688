package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;

/** Exact views of balls, and random ones, for tests. */
public final class Enclosures {
    private Enclosures() {}

    public static BigDecimal radius(Ball ball) {
        assertThat(ball.radius().isFinite()).as("finite radius").isTrue();
        return exact(ball.radius());
    }

    static BigDecimal exact(Magnitude magnitude) {
        return magnitude.toBall().midpointDecimal();
    }

    /** Both ends and the middle. */
    public static List<BigDecimal> points(Ball ball) {
        BigDecimal middle = ball.midpointDecimal();
        return List.of(middle.subtract(radius(ball)), middle, middle.add(radius(ball)));
    }

    public static void assertContains(Ball ball, BigDecimal value) {
        assertThat(value.subtract(ball.midpointDecimal()).abs())
                .as("distance from %s", ball)
                .isLessThanOrEqualTo(radius(ball));
    }

    static void assertContains(ComplexBall disc, BigDecimal re, BigDecimal im) {
        BigDecimal distance = re.subtract(disc.real().midpointDecimal())
                .pow(2)
                .add(im.subtract(disc.imaginary().midpointDecimal()).pow(2));
        assertThat(distance).isLessThanOrEqualTo(radius(disc.real()).pow(2));
    }

    public static Ball exactBall(Random random, int mostBits, int mostExponent) {
        // All ones, just under a power of two, is the worst case of every truncation.
        int length = 1 + random.nextInt(mostBits);
        BigInteger digits = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE)
                : new BigInteger(length, random).setBit(length - 1);
        return Ball.of(random.nextBoolean() ? digits : digits.negate())
                .shift(random.nextInt(2 * mostExponent + 1) - mostExponent - length);
    }

    /** A ball that is exact, narrow or wide, but does not reach zero. */
    public static Ball ball(Random random, int mostBits, int mostExponent) {
        Ball middle = exactBall(random, mostBits, mostExponent);
        return switch (random.nextInt(3)) {
            case 0 -> middle;
            case 1 -> middle.widen(middle.upper().shift(-1 - random.nextInt(4)));
            default -> middle.widen(middle.upper().shift(-1 - random.nextInt(mostBits)));
        };
    }
}
