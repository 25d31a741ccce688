package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.work.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    @ParameterizedTest
    @CsvSource({"0.1,1/10", "1/3,1/3", "-2.5e-1,-1/4", "6/-4,-3/2", "1e3,1000", "0.5/0.25,2"})
    void numbersAreExactAsTyped(String typed, String fraction) {
        assertThat(Rational.parse(typed)).hasToString(fraction);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1/0", "1/2/3", "NaN", "1e999999999", "0x10"})
    void anythingElseIsRefused(String typed) {
        assertThatThrownBy(() -> Rational.parse(typed)).isInstanceOf(Refusal.class);
    }

    @Test
    void conversionsKnowWhenTheyAreExact() {
        assertThat(Rational.of(1, 6).plus(Rational.of(-3, 4)).abs()).hasToString("7/12");
        assertThat(Rational.of(2, 3)).isLessThan(Rational.of(3, 4));
        assertThat(Rational.of(1, 1250).toDecimalString(3)).isEqualTo("0.0008");
        assertThat(Rational.parse("1e4000").log()).isCloseTo(4000 * Math.log(10), within(1e-11));
        assertThat(Rational.of(315, 2).toDecimalString(2)).isEqualTo("157.5");
        assertThat(Rational.of(2, 3).toDecimalString(4)).isEqualTo("0.6667");
        assertThat(Rational.of(9, 25).exactSquareRoot()).contains(Rational.of(3, 5));
        assertThat(Rational.of(1, 2).exactSquareRoot()).isEmpty();
        assertThat(Rational.parse("1e-4000").log()).isCloseTo(-4000 * Math.log(10), within(1e-11));
        assertThat(Rational.parse("0.999999999999").log()).isCloseTo(-1e-12, within(1e-23));
        assertThat(Rational.parse("1e400")
                        .over(Rational.parse("3e399").plus(Rational.ONE))
                        .toDouble())
                .isCloseTo(10 / 3.0, within(1e-15));
    }

    @Property(seed = "1")
    void binomialsObeyPascalsRuleOnBothSidesOfALong(
            @ForAll @IntRange(min = 0, max = 40) int width,
            @ForAll @IntRange(min = 0, max = 9) int count,
            @ForAll boolean negative) {
        long top = negative ? -(1L << width) : (1L << width) - 1;
        assertThat(Binomial.of(top, count))
                .isEqualTo(Binomial.of(BigInteger.valueOf(top), count))
                .isEqualTo(Binomial.of(top - 1, count).add(Binomial.of(top - 1, count - 1L)));
    }

    @Test
    void agreementCountsDigitsAcrossAnyGapInExponent() {
        assertThat(Agreement.wholeDigits(new BigDecimal("33.146318"), new BigDecimal("33.146396"), 16))
                .isEqualTo(5);
        assertThat(Agreement.wholeDigits(new BigDecimal("-33.146318"), new BigDecimal("-33.146396"), 16))
                .isEqualTo(5);
        assertThat(Agreement.wholeDigits(BigDecimal.TEN, BigDecimal.TEN, 16)).isEqualTo(16);
        assertThat(Agreement.wholeDigits(new BigDecimal("1e999999999"), new BigDecimal("1e-999999999"), 16))
                .isZero();
    }
}
