package org.fermitrap.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.exact.Models;
import org.fermitrap.model.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignTest {
    @Test
    void doublesGiveAPlausibleWrongEnergy() {
        Run run = Run.of("sign -n 10 --beta 3 --digits 5 --format csv").exits(0);
        assertThat(run.out())
                .startsWith("N,beta,sign,digits_at_risk,sample_factor,U,double_U,"
                        + "double_digits,float_digits,bits_needed\n10,"
                        + "3,1.6645e-19,18.779,3.6092e+37,31.454,20.000000000000000,0,0,");
    }

    @Test
    void theSignIsOnlyAGuide() {
        Run run = Run.of("sign -n 100 --beta 0.3,0.001 --format csv").exits(0);
        assertThat(run.numbers("digits_at_risk").get(0)).isBetween(15.8, 16.0);
        assertThat(run.numbers("double_digits").get(0)).isBetween(6.0, 8.0);
        assertThat(run.column("double_U").get(1)).isEqualTo("NaN");
        assertThat(run.column("double_digits").get(1)).isEqualTo("0");
    }

    @Property(seed = "1", tries = 40)
    void theMantissaFoundReachesTheTargetAndOneBitLessDoesNot(
            @ForAll long seed, @ForAll @IntRange(min = 17, max = 40) int target) {
        Random random = new Random(seed);
        Point point = Models.between(random, Models.any(random, 15, "-1", "-0.6"), -0.5, 0.7);
        BigDecimal exact = Models.value(point, Quantity.U, 60);
        int bits = new MantissaSearch(point, exact).bitsNeeded(target, () -> HardwareRun.of(point, false));
        IntPredicate reaches = width -> new SoftwareRun(point, width)
                .energy(SoftwareRun.ANY_EXPONENT)
                .filter(energy ->
                        energy.subtract(exact).abs().compareTo(exact.abs().movePointLeft(target)) <= 0)
                .isPresent();
        assertThat(IntStream.range(bits, bits + 6).allMatch(reaches)).isTrue();
        assertThat(bits == Rounding.bitsFor(target) || !reaches.test(bits - 1)).isTrue();
    }

    @Property(seed = "1", tries = 40)
    void withoutCancellationBothFormatsAreRightOverTheWholeModel(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.between(random, Models.any(random, 4, "1", "0.3", "0"), -0.3, 0.3);
        SurvivingDigits measured = new SurvivingDigits(point, () -> Models.value(point, Quantity.U, 20));
        assertThat(measured.inDouble()).isGreaterThanOrEqualTo(14);
        assertThat(measured.inFloat()).isBetween(5, 7);
    }

    @ParameterizedTest
    @CsvSource({"10,0.5,doubles suffice", "10,3,use quad", "10,10,sign-free method", "100,0.001,rescale"})
    void theTextEndsWithAdvice(int n, String beta, String advice) {
        assertThat(Run.of("sign -n " + n + " --beta " + beta).out().lines().reduce("", (first, second) -> second))
                .contains(advice);
    }

    @Test
    void theTermsSayWhatCancels() {
        assertThat(Run.of("sign -n 10 --beta 3 --terms").exits(0).out()).contains("partial_sum", "M_N = 15");
    }

    @Test
    void theFrontierPartsTheTemperaturesThatWorkFromThoseThatDoNot() {
        Run run = Run.of("sign -n 10 --frontier --target-digits 5 --format csv").exits(0);
        for (String format : List.of("float", "double")) {
            double edge = run.numbers("T_" + format).get(0);
            List<Double> digits = Run.of("sign -n 10 --format csv --temperature " + edge + "," + 0.6 * edge)
                    .numbers(format + "_digits");
            assertThat(digits.get(0)).isGreaterThanOrEqualTo(5);
            assertThat(digits.get(1)).isLessThan(5);
        }
        assertThat(run.numbers("T_quad").get(0))
                .isLessThan(run.numbers("T_double").get(0));
    }
}
