package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.Well;
import org.junit.jupiter.api.Test;

class FluctuationsTest {
    private static List<Decimal> variances(Point point, List<Long> levels, Route... routes) {
        return Models.along(point, Quantity.VARIANCE, levels, 20, Set.of(routes));
    }

    /** Gives the weight of each way to fill the states from this one on, with its occupations in the counts. */
    private static void fill(
            List<Double> factors, int state, int left, double xi, double weight, int[] counts, Consumer<Double> each) {
        if (state == factors.size()) {
            if (left == 0) {
                each.accept(weight);
            }
            return;
        }
        double own = 1;
        for (int n = 0; n <= left; n++) {
            counts[state] = n;
            fill(factors, state + 1, left - n, xi, weight * own, counts, each);
            own *= factors.get(state) * (1 + xi * n) / (n + 1);
        }
    }

    @Property(seed = "1", tries = 80)
    void theVarianceIsThatOfEveryWayToFillTheStates(@ForAll long seed) {
        Random random = new Random(seed);
        int levels = 1 + random.nextInt(3);
        int spin = 1 + random.nextInt(2);
        int n = 1 + random.nextInt(2 * levels * spin);
        String xi = List.of("-1", "1", "0", "0.4", "-0.5", "-0.1").get(random.nextInt(6));
        Spectrum spectrum = new ListedSpectrum(
                IntStream.range(0, levels)
                        .mapToObj(i -> new ListedSpectrum.Level(Rational.of(i * i, 3), 2))
                        .toList(),
                Rational.ONE);
        Point point = Models.at(new Model(n, Rational.parse(xi), spin, spectrum), "1.5");
        List<Double> factors = IntStream.range(0, 2 * levels * spin)
                .mapToObj(state -> Math.exp(-0.5 * Math.pow(Math.floorDiv(state, 2 * spin), 2)))
                .toList();
        Assume.that(n <= 7);
        int level = random.nextInt(levels);
        int[] counts = new int[factors.size()];
        double[] sums = new double[3];
        fill(
                factors,
                0,
                n,
                Double.parseDouble(xi),
                1,
                counts,
                weight ->
                        Arrays.setAll(sums, power -> sums[power] + weight * Math.pow(counts[2 * spin * level], power)));
        assertThat(variances(point, List.of((long) level), Route.RECURRENCE)
                        .get(0)
                        .toBigDecimal()
                        .doubleValue())
                .isCloseTo(sums[2] / sums[0] - Math.pow(sums[1] / sums[0], 2), within(1e-10));
    }

    @Property(seed = "1", tries = 25)
    void bothRoutesKeepTheDigitsOfADeepLevel(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Models.any(random, 40, "-1").withBeads(Well.EXACT_TIME).withCoupling(Rational.ZERO);
        Point point = Models.between(random, model, -2, 1.5);
        List<Long> levels = List.of(0L, 1L, 2L, 3L, 9L, 60L);
        assertThat(variances(point, levels, Route.PROJECTION)).isEqualTo(variances(point, levels, Route.RECURRENCE));
    }

    @Test
    void theVarianceIsAskedForAndNeedsEqualPopulations() {
        assertThat(Run.of("occupations -n 3 --beta 1 --format csv").out())
                .startsWith("N,beta,level,energy,degeneracy,occupation\n");
        // Two fermions share the three states of the second level.
        assertThat(Run.of("occupations -n 3+3 --temperature 0 --levels 0..2 -q variance --digits 3 --format csv")
                        .column("variance"))
                .containsExactly("0", "0.222", "0");
        Run.of("occupations -n 3+2 --beta 1 -q occupation,variance").refuses("unequal populations");
    }
}
