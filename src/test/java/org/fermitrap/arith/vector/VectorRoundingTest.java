package org.fermitrap.arith.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.Rational;
import org.junit.jupiter.api.Test;

class VectorRoundingTest {
    private static Optional<String> print(Ball value, Ball neighbour, int digits) {
        NumberText line = new NumberText();
        BallVector values = BallVectorTest.vector(4 * digits + 80, neighbour, Ball.ZERO, value);
        return new VectorRounding(values, digits).print(2, line) ? Optional.of(line.take()) : Optional.empty();
    }

    @Property(seed = "1", tries = 4000)
    void whatIsPrintedIsTheRoundingOfBothEnds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int digits) {
        Random random = new Random(seed);
        // Near a tie, or near a power of ten, by about as much as the radius.
        BigInteger edge = random.nextBoolean()
                ? BigInteger.TEN.pow(digits + 1).subtract(BigInteger.valueOf(5L * random.nextInt(2)))
                : new BigInteger(250, random)
                        .mod(BigInteger.TEN.pow(digits))
                        .multiply(BigInteger.TEN)
                        .add(BigInteger.valueOf(5));
        Ball unit = Ball.of(BigDecimal.ONE.scaleByPowerOfTen(random.nextInt(200) - 100), 400);
        int closeness = random.nextInt(random.nextBoolean() ? 6 : 70) - 2;
        Ball value = Ball.of(edge)
                .plus(Ball.of(random.nextGaussian()).shift(-closeness), 400)
                .widen(Magnitude.of(random.nextDouble(), -closeness))
                .times(random.nextBoolean() ? unit : unit.negate(), 400);
        print(value, value.midpoint().shift(random.nextInt(60) - 10), digits).ifPresent(text -> {
            for (BigDecimal end : Enclosures.points(value)) {
                assertThat(text)
                        .isEqualTo(Decimal.of(end.round(new MathContext(digits, RoundingMode.HALF_EVEN)), digits)
                                .toString());
            }
        });
    }

    @Property(seed = "1", tries = 500)
    void anOrdinaryPointIsDecided(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int digits) {
        Random random = new Random(seed);
        Ball value = Ball.of(new BigInteger(300, random).setBit(299))
                .shift(random.nextInt(800) - 600)
                .times(random.nextBoolean() ? 1 : -1, 400);
        assertThat(print(value, value.shift(20), digits))
                .contains(Decimal.of(value.midpointDecimal(), digits).toString());
    }

    @Test
    void aTieAZeroAndAnUnknownAreNot() {
        assertThat(Stream.of(Ball.of(2.5), Ball.of(-9.5), Ball.ZERO, Ball.UNKNOWN)
                        .map(value -> print(value, Ball.ONE, 1)))
                .allMatch(Optional::isEmpty);
        assertThat(print(Ball.of(9.75), Ball.ONE, 1)).contains("1e+1");
        assertThat(print(Ball.of(100), Ball.ONE, 4)).contains("100.0");
    }

    @Property(seed = "1", tries = 500)
    void aShortDecimalIsPrintedAndEnclosedAsItsFraction(@ForAll long seed) {
        Random random = new Random(seed);
        BigDecimal value = BigDecimal.valueOf(
                (1 + random.nextInt(100_000)) * (random.nextBoolean() ? 1L : 1000), random.nextInt(30) - 8);
        ShortDecimals decimals = new ShortDecimals(4);
        decimals.set(0, value);
        decimals.set(1, value.movePointLeft(1));
        decimals.set(2, new BigDecimal("1e18"));
        decimals.set(3, new BigDecimal("0.1234567890123456789012"));
        NumberText line = new NumberText();
        decimals.print(0, line);
        assertThat(line.take()).isEqualTo(Rational.of(value).toDecimalString(20));
        assertThat(IntStream.range(0, 4).filter(decimals::isSet)).containsExactly(0, 1);
        BallVector balls = decimals.toBalls(170);
        Enclosures.assertContains(balls.at(0), value);
        Enclosures.assertContains(balls.at(1), value.movePointLeft(1));
        assertThat(balls.at(0).accuracy()).isGreaterThan(165);
    }
}
