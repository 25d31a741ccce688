package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LongProductTest {
    private static Ball ofLength(Random random, int length) {
        BigInteger digits = random.nextBoolean()
                ? BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE)
                : new BigInteger(length, random).setBit(length - 1);
        return Ball.of(random.nextBoolean() ? digits : digits.negate()).shift(random.nextInt(200) - 100L - length);
    }

    @Property(seed = "1", tries = 400)
    void theUpperPartIsWithinItsBound(@ForAll long seed) {
        Random random = new Random(seed);
        int length = random.nextBoolean() ? 14_200 + random.nextInt(300) : 2500 + random.nextInt(12_000);
        BigInteger a = ofLength(random, length).mantissa;
        BigInteger b = ofLength(random, length + random.nextInt(3000)).mantissa;
        int drop = random.nextInt(random.nextInt(5) == 0 ? 200 : 3 * length);
        assertThat(LongProduct.of(a, b, drop)
                        .shiftLeft(drop)
                        .subtract(a.multiply(b))
                        .abs()
                        .shiftLeft(3))
                .isLessThanOrEqualTo(BigInteger.valueOf(9).shiftLeft(drop));
    }

    @Property(seed = "1", tries = 200)
    void longBallsHoldTheirProductAndQuotientAndAreTight(
            @ForAll long seed, @ForAll @IntRange(min = 2600, max = 12_000) int bits) {
        Random random = new Random(seed);
        int known = random.nextBoolean() ? bits + 100 : 2600 + random.nextInt(bits);
        Ball a = ofLength(random, 2600 + random.nextInt(bits));
        Ball middle = ofLength(random, 2600 + random.nextInt(bits));
        Magnitude radius = middle.upper().shift(-known);
        Ball product = a.times(middle.widen(radius), bits);
        Ball quotient = a.over(middle.widen(radius), bits);
        for (int side : new int[] {-1, 1}) {
            // Exact operands take BigInteger's own product and quotient.
            Ball corner = middle.plus(radius.toBall().times(side, 100), 50_000);
            assertThat(product.contains(a.times(corner, 50_000))).isTrue();
            assertThat(quotient.contains(a.over(corner, 50_000))).isTrue();
        }
        assertThat(List.of(product, quotient)).allMatch(ball -> ball.accuracy() >= Math.min(bits, known) - 5);
    }

    @Test
    void aStepOfNewtonsMethodHoldsTheInverseOfAWideBall() {
        Ball inverse = Ball.of(4).widen(Magnitude.ONE).inverse(100);
        assertContains(inverse, BigDecimal.ONE.divide(BigDecimal.valueOf(3), MathContext.DECIMAL128));
        assertContains(inverse, new BigDecimal("0.2"));
    }
}
