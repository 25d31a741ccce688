package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.fermitrap.arith.Decimal;
import org.junit.jupiter.api.Test;

class FloatDigitsTest {
    private static final int DIGITS = 25;

    @Test
    void aCellIsUndecidedJustWhenAMidpointRoundsToIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double below = Math.scalb(random.nextGaussian(), random.nextInt(-120, 120));
            BigDecimal midpoint = new BigDecimal(below)
                    .add(new BigDecimal(Math.nextUp(below)))
                    .divide(BigDecimal.valueOf(2));
            BigDecimal nearest = Decimal.of(midpoint, DIGITS).toBigDecimal();
            for (int units = -2; units <= 2; units++) {
                BigDecimal cell = nearest.add(nearest.ulp().multiply(BigDecimal.valueOf(units)));
                int side = cell.subtract(midpoint)
                        .abs()
                        .multiply(BigDecimal.valueOf(2))
                        .compareTo(nearest.ulp());
                if (side != 0) {
                    String text = Decimal.of(cell, DIGITS).toString();
                    assertThat(FloatDigits.decides(text, DIGITS)).as(text).isEqualTo(side > 0);
                }
            }
        }
    }

    @Test
    void whatWasNotRoundedOrIsPastAllDoublesNeedsNoMoreDigits() {
        assertThat(new String[] {
                    "9007199254740993",
                    "0",
                    "-Infinity",
                    "9007199254740993/1000000000000000001",
                    "1.000000000000000000000000",
                    "1.000000000000000000000000e-100000000000000000"
                })
                .allMatch(cell -> FloatDigits.decides(cell, DIGITS));
    }
}
