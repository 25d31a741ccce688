package org.fermitrap.arith.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.junit.jupiter.api.Test;

class WordSeriesTest {
    private static List<BigInteger> coefficients(Random random) {
        int longest = 1 + random.nextInt(random.nextBoolean() ? 60 : 1200);
        boolean alike = random.nextBoolean();
        return IntStream.range(0, 1 + random.nextInt(random.nextInt(20) == 0 ? 2500 : 80))
                .mapToObj(i -> alike
                        ? BigInteger.ONE.shiftLeft(longest).subtract(BigInteger.ONE)
                        : i > 0 && random.nextInt(5) == 0
                                ? BigInteger.ZERO
                                : new BigInteger(1 + random.nextInt(longest), random).setBit(0))
                .toList();
    }

    private static Ball horner(List<BigInteger> coefficients, Ball x) {
        Ball sum = Ball.ZERO;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            sum = sum.times(x, 400).plus(Ball.of(coefficients.get(i)), 400);
        }
        return sum;
    }

    @Property(seed = "1", tries = 600)
    void itHoldsItsSumsAndIsTight(@ForAll long seed, @ForAll @IntRange(min = 0, max = 200) int bits) {
        Random random = new Random(seed);
        List<BigInteger> coefficients = coefficients(random);
        boolean exact = random.nextBoolean();
        Ball[] balls = Stream.generate(() -> {
                    Ball middle = Ball.of(new BigInteger(200, random).setBit(199))
                            .shift(-200 - random.nextInt(random.nextBoolean() ? 1 : 40));
                    return exact ? middle : middle.widen(middle.upper().shift(-30 - random.nextInt(150)));
                })
                .limit(1 + random.nextInt(3))
                .toArray(Ball[]::new);
        WordBalls x = exact ? WordBallsTest.exactWords(balls) : WordBallsTest.words(balls);
        WordBalls sums = new WordSeries(coefficients).at(new WordSeries.Powers(x, coefficients.size()), bits);
        for (int point = 0; point < balls.length; point++) {
            for (Ball corner : WordBallsTest.corners(x.toBall(point))) {
                WordBallsTest.assertHolds(sums, point, horner(coefficients, corner));
            }
            if (exact) {
                assertThat(sums.toBall(point).accuracy()).isGreaterThan(Math.min(bits - 10, 140));
            }
        }
    }

    @Test
    void itHasNoBoundPastOne() {
        WordBalls x = WordBallsTest.words(Ball.of(1.25), Ball.of(0.5));
        WordBalls sums = new WordSeries(Collections.nCopies(9, BigInteger.ONE)).at(new WordSeries.Powers(x, 9), 100);
        assertThat(sums.toBall(0).radius().isFinite()).isFalse();
        assertThat(sums.toBall(1).approximate()).isEqualTo(511.0 / 256);
    }

    /** Near x = 1 full blocks come close to their bound, and one of the heights puts them just under the floor. */
    @Property(seed = "1")
    void whatIsSkippedStaysInTheRadius(
            @ForAll @IntRange(min = 0, max = 45) int height, @ForAll @IntRange(min = 0, max = 2) int place) {
        List<BigInteger> coefficients = new ArrayList<>(Collections.nCopies(1920, BigInteger.valueOf(1023)));
        coefficients.set(place * 959, BigInteger.ONE.shiftLeft(50 + height));
        Ball x = Ball.ONE.minus(Ball.ONE.shift(-30), 100);
        WordBalls sum = new WordSeries(coefficients).at(new WordSeries.Powers(WordBallsTest.words(x), 1920), 20);
        WordBallsTest.assertHolds(sum, 0, horner(coefficients, x));
    }
}
