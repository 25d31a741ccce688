package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @Property(seed = "1", tries = 1500)
    void aDecisionIsTheRoundingOfBothEnds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int digits) {
        Ball ball = Enclosures.ball(new Random(seed), 150, 400);
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        List<BigDecimal> points = Enclosures.points(ball);
        Optional<Decimal> decided = Rounding.decide(ball, digits);
        if (decided.isPresent()) {
            assertThat(decided.get().digits().abs().toString()).hasSize(digits);
            points.forEach(point ->
                    assertThat(new BigDecimal(decided.get().toString())).isEqualByComparingTo(point.round(context)));
        } else {
            BigDecimal margin = points.get(1).abs().movePointLeft(digits + 5);
            assertThat(points.get(0).subtract(margin).round(context))
                    .isNotEqualByComparingTo(points.get(2).add(margin).round(context));
        }
    }

    @Test
    void aTieIsUndecidedUntilItIsCalledOne() {
        Ball tie = Ball.of(34.5);
        assertThat(Rounding.decide(tie, 2)).isEmpty();
        assertThat(Rounding.asTie(tie, 2).orElseThrow()).hasToString("34");
        assertThat(Rounding.asTie(Ball.of(157.5), 3).orElseThrow()).hasToString("158");
        assertThat(Rounding.decide(tie.plus(Ball.ONE.shift(-9000), 9100), 2).orElseThrow())
                .hasToString("35");
        assertThat(Rounding.decide(Ball.ZERO, 5)).contains(Decimal.ZERO);
        assertThat(Rounding.decide(Ball.ZERO.widen(Magnitude.powerOfTwo(-9000)), 5))
                .isEmpty();
    }

    @Test
    void exponentsGoBeyondBigDecimal() {
        assertThat(Rounding.decide(
                                Ball.of(10).pow(-200_000_000_000_000_001L, 200).times(3, 200), 3)
                        .orElseThrow())
                .hasToString("3.00e-200000000000000001");
    }

    @ParameterizedTest
    @CsvSource({
        "30,4,30.00",
        "157.5,4,157.5",
        "-0.00105287,3,-0.00105",
        "194131037,3,1.94e+8",
        "4.17e-83,1,4e-83",
        "999.96,4,1000",
        "1e-6,1,0.000001",
        "1e-7,2,1.0e-7",
        "0,9,0"
    })
    void aDecimalShowsJustItsSignificantDigits(BigDecimal value, int digits, String printed) {
        assertThat(Decimal.of(value, digits)).hasToString(printed);
    }

    @Property(seed = "1")
    void integersPrintAsBigIntegerDoes(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger value = random.nextBoolean()
                ? Enclosures.exactBall(random, 3000, 0).mantissa
                : BigInteger.TEN.pow(random.nextInt(90));
        assertThat(DecimalDigits.of(value)).isEqualTo(value.toString());
    }

    @Test
    void aQuotientJustOffATieRoundsToItsOwnSide() {
        // 2^40 + ½ ± 2^−30 at 41 bits, for either sign of the divisor.
        BigInteger divisor = BigInteger.ONE.shiftLeft(30).add(BigInteger.ONE);
        for (int sign : new int[] {1, -1}) {
            for (int side : new int[] {0, 1}) {
                BigInteger dividend =
                        divisor.shiftLeft(40).add(divisor.shiftRight(1)).add(BigInteger.valueOf(side));
                Floating quotient =
                        new Floating(dividend, 0).over(new Floating(divisor.multiply(BigInteger.valueOf(sign)), 0), 41);
                assertThat(quotient.toBall().approximate()).isEqualTo(sign * (0x1p40 + side));
            }
        }
    }

    @Property(seed = "1", tries = 2000)
    void softwareFloatsMatchTheProcessor(@ForAll long seed) {
        Random random = new Random(seed);
        double a = Math.scalb(random.nextGaussian(), random.nextInt(120) - 60);
        double b = random.nextInt(5) == 0 ? Math.ulp(a) * (random.nextInt(9) - 4.5) : random.nextGaussian();
        Floating x = Floating.of(Ball.of(a), 53);
        Floating y = Floating.of(Ball.of(b), 53);
        assertThat(x.plus(y, 53).toBall().midpointDecimal()).isEqualByComparingTo(new BigDecimal(a + b));
        assertThat(x.times(y, 53).toBall().midpointDecimal()).isEqualByComparingTo(new BigDecimal(a * b));
        assertThat(x.over(y, 53).toBall().midpointDecimal()).isEqualByComparingTo(new BigDecimal(a / b));
        assertThat(Floating.of(Ball.of(a), 24).toBall().approximate()).isEqualTo((double) (float) a);
    }
}
