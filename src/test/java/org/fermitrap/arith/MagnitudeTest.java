package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.exact;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MagnitudeTest {
    private static final BigDecimal SLACK = new BigDecimal(1 + 0x1p-47);

    private static Magnitude any(Random random) {
        return random.nextInt(12) == 0
                ? Magnitude.ZERO
                : Magnitude.of(
                        0.1 + random.nextDouble(),
                        random.nextBoolean() ? random.nextInt(5) : random.nextInt(600) - 300);
    }

    private static void assertJustAbove(BigDecimal bound, BigDecimal value) {
        assertThat(bound).isBetween(value, value.multiply(SLACK));
    }

    @Property(seed = "1", tries = 1000)
    void everyOperationRoundsUpAndBarely(@ForAll long seed) {
        Random random = new Random(seed);
        Magnitude a = any(random);
        Magnitude b = any(random);
        assertJustAbove(exact(a.plus(b)), exact(a).add(exact(b)));
        assertJustAbove(exact(a.times(b)), exact(a).multiply(exact(b)));
        assertJustAbove(exact(a.hypot(b)).pow(2), exact(a).pow(2).add(exact(b).pow(2)));
        assertJustAbove(
                exact(new Magnitude.ProductSum().add(a, b).add(b, b).add(a, a).total()),
                exact(a).multiply(exact(b)).add(exact(a).pow(2)).add(exact(b).pow(2)));
        assertThat(a.isLessThan(b)).isEqualTo(exact(a).compareTo(exact(b)) < 0);
        assertJustAbove(exact(a).subtract(exact(b)).max(BigDecimal.ZERO), exact(a.minusRoundedDown(b)));
        if (!b.isZero()) {
            assertJustAbove(exact(a.over(b)).multiply(exact(b)), exact(a));
            assertThat(b.isLessThan(Magnitude.powerOfTwo(b.ceilingExponent()))).isTrue();
        }
    }

    @Property(seed = "1")
    void integersAreBracketed(@ForAll long seed) {
        Ball value = Enclosures.exactBall(new Random(seed), 1500, 100);
        assertJustAbove(
                exact(Magnitude.above(value.mantissa, value.exponent)),
                value.midpointDecimal().abs());
        assertJustAbove(value.midpointDecimal().abs(), exact(Magnitude.below(value.mantissa, value.exponent)));
    }

    @Test
    void infinityIsAbsorbing() {
        assertThat(List.of(
                        Magnitude.ONE.over(Magnitude.ZERO),
                        Magnitude.INFINITE.plus(Magnitude.ONE),
                        Magnitude.INFINITE.times(Magnitude.powerOfTwo(-9999)),
                        Magnitude.INFINITE.shift(-5)))
                .noneMatch(Magnitude::isFinite);
    }

    @Property(seed = "1")
    void aDecayIsJustAboveTheExponential(@ForAll long seed) {
        Random random = new Random(seed);
        double z = Math.scalb(random.nextDouble(), random.nextInt(22) - 10);
        BigDecimal least = new BigDecimal(z).multiply(new BigDecimal(1 - 0x1p-44));
        BigDecimal exact = BigDecimalMath.exp(least.negate(), new MathContext(30));
        assertThat(Enclosures.exact(Magnitude.decay(z))).isBetween(exact, exact.multiply(new BigDecimal("1.000001")));
    }
}
