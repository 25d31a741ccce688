package org.fermitrap.arith.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;

class VectorSeriesTest {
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

    private static BallVector assertHolds(List<BigInteger> coefficients, BallVector x) {
        VectorSeries series = new VectorSeries(coefficients, 0);
        BallVector sums = series.at(series.powers(x));
        assertThat(sums.radius.isFinite()).isTrue();
        for (int point = 0; point < x.points(); point++) {
            for (Ball corner : BallVectorTest.corners(x.at(point))) {
                Ball sum = Ball.ZERO;
                for (int i = coefficients.size() - 1; i >= 0; i--) {
                    sum = sum.times(corner, 3000).plus(Ball.of(coefficients.get(i)), 3000);
                }
                BallVectorTest.assertHolds(sums, point, sum);
            }
        }
        return sums;
    }

    @Property(seed = "1", tries = 300)
    void itHoldsItsSumsAndIsTight(@ForAll long seed, @ForAll @IntRange(min = 30, max = 300) int bits) {
        Random random = new Random(seed);
        List<BigInteger> coefficients = coefficients(random);
        Ball largest = Ball.of(new BigInteger(200, random).setBit(199))
                .shift(-200 - random.nextInt(random.nextBoolean() ? 1 : 40));
        BallVector x = BallVectorTest.vector(
                bits, largest, largest.times(Ball.of(random.nextDouble()), 200).midpoint());
        assertThat(assertHolds(coefficients, x).at(0).accuracy()).isGreaterThan(bits - 16);
        assertHolds(coefficients, x.widen(x.upper().shift(-15 - random.nextInt(150))));
    }

    /** Near x = 1 full blocks come close to their bound, and one of the heights puts them just under the floor. */
    @Property(seed = "1")
    void whatIsSkippedStaysInTheRadius(
            @ForAll @IntRange(min = 0, max = 45) int height, @ForAll @IntRange(min = 0, max = 2) int place) {
        List<BigInteger> coefficients = new ArrayList<>(Collections.nCopies(480, BigInteger.valueOf(1023)));
        coefficients.set(place * 216, BigInteger.ONE.shiftLeft(50 + height));
        assertHolds(coefficients, BallVectorTest.vector(50, Ball.ONE.minus(Ball.ONE.shift(-30), 100)));
    }
}
