package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Action;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AspectTest {
    private static final List<String> WEIGHTS = List.of("-1", "-1", "1", "0", "0.3", "-1/2");

    private static String particles(Random random, int most) {
        return "-n " + (1 + random.nextInt(most)) + (random.nextInt(4) == 0 ? "+2" : "") + " --spin-states "
                + (1 + random.nextInt(2)) + " --xi=" + WEIGHTS.get(random.nextInt(WEIGHTS.size())) + " --format csv ";
    }

    /** Without the last column, which may name a method. */
    private static List<String> rows(String command) {
        return Run.of(command)
                .exits(0)
                .out()
                .lines()
                .map(line -> line.replaceFirst(",(?:recurrence|projection|polynomial)$", ""))
                .toList();
    }

    @Property(seed = "1", tries = 25)
    void itsLevelsAreThoseOfAListMadeByHand(@ForAll long seed) {
        Random random = new Random(seed);
        int a = 50 + random.nextInt(100);
        int b = random.nextBoolean() ? 2 * a : 50 + random.nextInt(300);
        String energies = IntStream.range(0, 60)
                .boxed()
                .flatMap(i -> IntStream.range(0, 60).mapToObj(j -> a * (2 * i + 1) + b * (2 * j + 1)))
                .map(energy -> energy + "/200")
                .collect(Collectors.joining(","));
        String common = particles(random, 20) + "--digits 15 --beta " + (3 + random.nextInt(30));
        String trap = " --dim 2 --aspect " + a + "/100," + b + "/100";
        for (String command : List.of("thermo ", "occupations --levels 0..6 ", "sign -q sign ")) {
            assertThat(rows(command + common + trap)).isEqualTo(rows(command + common + " --energies " + energies));
        }
    }

    @Property(seed = "1", tries = 25)
    void equalPartsAreAnotherFrequency(@ForAll long seed, @ForAll Action action) {
        Random random = new Random(seed);
        String beads =
                random.nextBoolean() ? "" : " --action " + action.label() + " --beads " + (2 + 2 * random.nextInt(5));
        String common = particles(random, 25).replace("+2", "") + "--beta " + (1 + random.nextInt(300)) / 100.0 + beads;
        for (String command : List.of("thermo -q lnZ,U,S,C,K ", "sign -q sign,U ", "cycles --lengths 1,2 ")) {
            assertThat(rows(command + common + " --aspect 1.5,1.5,1.5"))
                    .isEqualTo(rows(command + common + " --omega 1.5"));
        }
    }

    @Property(seed = "1", tries = 40)
    void withBeadsZIsTheGaussianIntegralAndUAndCAreItsDerivatives(@ForAll long seed) {
        Point point = RingsTest.small(new Random(seed));
        Model model = point.model();
        double orders = model.populations().counts().stream()
                .mapToDouble(count -> Binomial.factorial(count).doubleValue())
                .reduce(1, (x, y) -> x * y);
        assertThat(Models.value(point, Quantity.Z, 17).doubleValue() * orders)
                .isCloseTo(RingsTest.integral(point).partitionFunction(), withinPercentage(1e-7));
        Rational beta = point.bath().value();
        List<BigDecimal> z = Stream.of("0.999999999999", "1", "1.000000000001")
                .map(factor -> Models.value(
                        new Point(model, GivenTemperature.beta(beta.times(Rational.parse(factor)))), Quantity.Z, 60))
                .toList();
        double slope = z.get(0).subtract(z.get(2)).doubleValue() / z.get(1).doubleValue() / 2e-12;
        double bend =
                z.get(0).add(z.get(2)).subtract(z.get(1)).subtract(z.get(1)).doubleValue()
                        / z.get(1).doubleValue()
                        / 1e-24;
        assertThat(Models.value(point, Quantity.U, 17).doubleValue() * beta.toDouble())
                .isCloseTo(slope, withinPercentage(1e-11));
        assertThat(Models.value(point, Quantity.C, 17).doubleValue())
                .isCloseTo(bend - slope * slope, withinPercentage(1e-9));
    }

    @Property(seed = "1", tries = 15)
    void bothRoutesAgreeHotAndCold(@ForAll long seed) {
        Random random = new Random(seed);
        String aspect = Stream.generate(() ->
                        String.format(Locale.ROOT, "%.3g", Math.pow(10, 2 * random.nextDouble() - 1)))
                .limit(3)
                .collect(Collectors.joining(","));
        String command =
                "thermo --format csv -n " + (1 + random.nextInt(60)) + " --beta 0.001,0.1,3 --aspect " + aspect;
        assertThat(rows(command + " --method projection")).isEqualTo(rows(command + " --method recurrence"));
    }

    @Test
    void theTermsOfTheLastStepHoldTheZeroPointOfEachAxis() {
        String point = " -n 3 --aspect 1,1,3 --beads 4 --beta 1 --format csv";
        assertThat(Run.of("sign --terms" + point).column("partial_sum").get(2))
                .isEqualTo(Run.of("thermo -q Z" + point).column("Z").get(0));
    }

    @Test
    void theGroundStateFillsTheSoftAxisFirst() {
        // 0, 0.1, …, 0.9, and then one of the three states at 1.
        assertThat(Run.of("ground -n 11 --aspect 1,1,0.1 -q E0,degeneracy --format csv")
                        .out())
                .contains("11,17.05,3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thermo --beta 1 --aspect 1,2 | 2 parts",
                "thermo --beta 1 --aspect 1,0,2 | from 1e-6",
                "thermo --beta 1 --aspect 1,1,2 --coupling 0.1 | no coupling",
                "thermo --beta 1 --aspect 1,1,2 --rs 1 | no meaning in a box",
                "thermo --beta 1 --aspect 1,1,2 --beads 4 -q mu | no fixed levels",
                "thermo --beta 1 --aspect 1,1,2 --beads 4 --method double | no fixed levels",
                "thermo --beta 1 --aspect 1,1,2 --beads 4 --method projection | needs levels",
                "profile --beta 1 --aspect 1,1,2 --r 1 | --x",
                "poly --aspect 1,1,2 | one frequency"
            })
    void whatHasNoMeaningIsRefused(String command, String words) {
        Run.of(command + " -n 3").refuses(words);
    }

    /** Z_2 = (Z_1(β)² − Z_1(2β))/2, with no level listed. */
    @Test
    void aFewFermionsNeedFewLevelsInAnyDimension() {
        double[] aspect = {1, 1.1234567, 1.2345671, 1.3456712, 1.4567123};
        DoubleUnaryOperator one = beta -> Arrays.stream(aspect)
                .map(part -> 0.5 / Math.sinh(beta * part / 2))
                .reduce(1, (a, b) -> a * b);
        String parts = Arrays.stream(aspect).mapToObj(Double::toString).collect(Collectors.joining(","));
        assertThat(Run.of("thermo -n 2 --dim 5 --beta 0.5 -q Z --format csv --aspect " + parts)
                        .numbers("Z")
                        .get(0))
                .isCloseTo((Math.pow(one.applyAsDouble(0.5), 2) - one.applyAsDouble(1)) / 2, within(1e-10));
    }
}
