package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;
import static org.fermitrap.arith.Enclosures.points;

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

class FunctionsTest {
    private static MathContext finerThan(int bits) {
        return new MathContext(bits / 3 + 160);
    }

    @Property(seed = "1", tries = 150)
    void exponentialsContainBigMathsValue(@ForAll long seed, @ForAll @IntRange(min = 4, max = 400) int bits) {
        Random random = new Random(seed);
        Ball x = Enclosures.ball(random, 80, 3).shift(random.nextBoolean() ? 3 : -random.nextInt(200));
        for (BigDecimal point : points(x)) {
            BigDecimal exact = BigDecimalMath.exp(point, finerThan(bits));
            assertContains(Exponential.exp(x, bits), exact);
            assertContains(Exponential.exp(ComplexBall.of(x), bits), exact, BigDecimal.ZERO);
            assertContains(Exponential.expm1(x, bits), exact.subtract(BigDecimal.ONE));
        }
        assertThat(Exponential.exp(x.midpoint(), bits).accuracy()).isGreaterThan(bits - 5L);
        assertThat(Exponential.expm1(x.midpoint(), bits).accuracy()).isGreaterThan(bits - 5L);
    }

    @Property(seed = "1", tries = 100)
    void logarithmsAndRootsContainBigMathsValue(@ForAll long seed, @ForAll @IntRange(min = 8, max = 800) int bits) {
        Random random = new Random(seed);
        Ball x = Enclosures.ball(random, 80, random.nextInt(4) == 0 ? 1500 : 4).abs();
        Ball small = Enclosures.ball(random, 80, 1).shift(-3 - random.nextInt(100));
        int degree = 2 + random.nextInt(5);
        for (int corner : new int[] {0, 2}) {
            assertContains(Logarithm.log(x, bits), BigDecimalMath.log(points(x).get(corner), finerThan(bits)));
            BigDecimal nearOne = BigDecimalMath.log(points(small).get(corner).add(BigDecimal.ONE), finerThan(bits));
            assertContains(Logarithm.log1p(small, bits), nearOne);
            assertContains(Logarithm.log(small.plus(Ball.ONE, 400), bits), nearOne);
        }
        List<BigDecimal> root = points(Roots.root(x.midpoint(), degree, bits));
        assertThat(x.midpointDecimal())
                .isBetween(root.get(0).pow(degree), root.get(2).pow(degree));
        List<BigDecimal> wide = points(Roots.root(x, degree, bits));
        assertThat(points(x))
                .allSatisfy(end -> assertThat(end)
                        .isBetween(
                                wide.get(0).max(BigDecimal.ZERO).pow(degree),
                                wide.get(2).pow(degree)));
        for (Ball tight : List.of(
                Logarithm.log(x.midpoint(), bits),
                Logarithm.log1p(small.midpoint(), bits),
                Roots.root(x.midpoint(), degree, bits))) {
            assertThat(tight.isExactZero() || tight.accuracy() > bits - 5L)
                    .as("%s is tight", tight)
                    .isTrue();
        }
    }

    @Property(seed = "1", tries = 200)
    void theIntegerRootIsBigIntegersOwn(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int bits) {
        BigInteger root = new BigInteger(bits, new Random(seed)).setBit(bits - 1);
        for (BigInteger n : List.of(root, root.pow(2), root.pow(2).subtract(BigInteger.ONE))) {
            assertThat(Roots.floorRoot(n)).isEqualTo(n.sqrt());
        }
    }

    @Test
    void aSquareRootWidensASmallBall() {
        Ball root = Roots.root(Ball.of(25).widen(Magnitude.of(9, 0)).shift(-20), 2, 100);
        assertContains(root, new BigDecimal(4 * 0x1p-10));
    }

    @Test
    void theLogarithmUndoesAHugeExponential() {
        Ball x = Ball.of(-500_000_000_000_000_003L);
        Ball back = Logarithm.log(Exponential.exp(x, 3000), 3000);
        assertContains(back, x.midpointDecimal());
        assertThat(back.accuracy()).isGreaterThan(2990);
    }

    @Property(seed = "1", tries = 50)
    void aRoundedFactorialHoldsTheExactOne(
            @ForAll @IntRange(min = 0, max = 3000) int n, @ForAll @IntRange(min = 10, max = 300) int bits) {
        Ball rounded = Binomial.factorial(n, bits);
        Enclosures.assertContains(rounded, new BigDecimal(Binomial.factorial(n)));
        assertThat(rounded.accuracy()).isGreaterThan(bits);
    }
}
