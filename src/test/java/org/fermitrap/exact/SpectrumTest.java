package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fermitrap.arith.Enclosures.assertContains;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.LevelRange;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Budget;

/** The routes on a spectrum that is no trap, against a sum over all states. */
class SpectrumTest {
    private static final MathContext FINE = new MathContext(150);

    /** All that a finite spectrum has to say. */
    private record FewLevels(List<Rational> energies, List<Integer> counts) implements Spectrum {
        static FewLevels any(Random random) {
            List<Rational> energies = random.ints(-40, 90)
                    .distinct()
                    .limit(2 + random.nextInt(5))
                    .sorted()
                    .mapToObj(energy -> Rational.of(energy, 7))
                    .toList();
            return new FewLevels(
                    energies, random.ints(energies.size(), 1, 4).boxed().toList());
        }

        @Override
        public Optional<Rational> exactQuantum(long particles) {
            return Optional.of(Rational.ONE);
        }

        Spectrum listed() {
            return new ListedSpectrum(
                    IntStream.range(0, counts.size())
                            .mapToObj(i -> new ListedSpectrum.Level(energies.get(i), counts.get(i)))
                            .toList(),
                    Rational.ONE);
        }

        @Override
        public long levelCount() {
            return energies.size();
        }

        @Override
        public Rational zeroPoint() {
            return energies.get(0);
        }

        @Override
        public Rational quanta(long level) {
            return energies.get((int) level).minus(zeroPoint());
        }

        @Override
        public BigInteger states(long level) {
            return BigInteger.valueOf(counts.get((int) level));
        }
    }

    /** Σ weight·E^j for j = 0, 1, 2 and Σ weight·(particles in level 1), over the fillings from this level up. */
    private static void sum(Model model, List<BigDecimal> factors, List<Integer> filling, BigDecimal[] sums) {
        int left = (int) model.particles() - filling.stream().mapToInt(n -> n).sum();
        if (filling.size() < factors.size()) {
            for (int n = filling.size() == factors.size() - 1 ? left : 0; n <= left; n++) {
                sum(
                        model,
                        factors,
                        Stream.concat(filling.stream(), Stream.of(n)).toList(),
                        sums);
            }
            return;
        }
        BigDecimal weight = BigDecimal.ONE;
        Rational energy = model.zeroPoint();
        for (int level = 0; level < filling.size(); level++) {
            int n = filling.get(level);
            Rational ways = Rational.ONE;
            for (int i = 0; i < n; i++) {
                ways = ways.times(Rational.of(model.shells().states(level))
                                .plus(model.xi().times(Rational.of(i))))
                        .over(Rational.of(i + 1));
            }
            weight =
                    weight.multiply(ways.round(150)).multiply(factors.get(level).pow(n, FINE), FINE);
            energy = energy.plus(model.spectrum().quanta(level).times(Rational.of(n)));
        }
        for (int j = 0; j < 3; j++) {
            sums[j] = sums[j].add(weight.multiply(energy.round(150).pow(j), FINE), FINE);
        }
        sums[3] = sums[3].add(weight.multiply(BigDecimal.valueOf(filling.get(1))), FINE);
    }

    @Property(seed = "1", tries = 80)
    void everyRouteMatchesTheSumOverStates(@ForAll long seed) {
        Random random = new Random(seed);
        FewLevels spectrum = FewLevels.any(random);
        int spin = 1 + random.nextInt(2);
        int states = spin * spectrum.statesBelow(spectrum.levelCount()).intValue();
        Rational xi = Rational.parse(
                List.of("-1", "-1", "-1", "1", "0", "0.4", "-0.7", "-2/3").get(random.nextInt(8)));
        Model model = new Model(
                1 + random.nextInt(Math.min(7, states - 1)),
                xi,
                spin,
                random.nextBoolean() ? spectrum : spectrum.listed());
        Point point = Models.between(random, model, -2, 1);
        BigDecimal beta = point.bath().value().round(30);
        List<BigDecimal> factors = spectrum.energies().stream()
                .map(energy ->
                        BigDecimalMath.exp(energy.round(150).multiply(beta).negate(), FINE))
                .toList();
        BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        sum(model, factors, List.of(), sums);
        BigDecimal energy = sums[1].divide(sums[0], FINE);
        BigDecimal capacity =
                sums[2].divide(sums[0], FINE).subtract(energy.pow(2)).multiply(beta.pow(2));
        BigDecimal occupation =
                sums[3].divide(sums[0].multiply(new BigDecimal(model.shells().states(1))), FINE);
        for (Route route : model.isFermi() ? List.of(Route.RECURRENCE, Route.PROJECTION) : List.of(Route.RECURRENCE)) {
            assertThat(Models.values(point, List.of(Quantity.Z, Quantity.U, Quantity.C), 25, route))
                    .containsExactly(Decimal.of(sums[0], 25), Decimal.of(energy, 25), Decimal.of(capacity, 25));
            assertThat(Models.along(point, Quantity.OCCUPATION, List.of(1L), 25, Set.of(route)))
                    .containsExactly(Decimal.of(occupation, 25));
        }
    }

    @Property(seed = "1", tries = 30)
    void theSignAndTheColdLimitNeedNoTrap(@ForAll long seed) {
        Random random = new Random(seed);
        FewLevels spectrum = FewLevels.any(random);
        int states = spectrum.statesBelow(spectrum.levelCount()).intValue();
        Model model = new Model(1 + random.nextInt(states - 1), Rational.of(-1), 1, spectrum);
        Point point = Models.between(random, model, -1, 0.5);
        BigDecimal ratio = Models.value(point, Quantity.Z, 40)
                .divide(Models.value(point.withModel(model.withXi(Rational.ONE)), Quantity.Z, 40), FINE);
        assertThat(MeanSign.plan(point, 20, EnumSet.allOf(Route.class), Budget.STANDARD)
                        .run()
                        .sign())
                .isEqualTo(Decimal.of(ratio, 20));
        Point zero = new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO));
        for (Quantity quantity : List.of(Quantity.U, Quantity.S)) {
            assertThat(Models.value(Models.at(model, "600"), quantity, 20))
                    .isCloseTo(Models.value(zero, quantity, 20), within(new BigDecimal("1e-25")));
        }
    }

    @Property(seed = "1", tries = 60)
    void levelsThatASumDropsStayInItsRadius(@ForAll long seed, @ForAll boolean rising) {
        Random random = new Random(seed);
        FewLevels spectrum = FewLevels.any(random);
        // Whole energies at b = ½ make every power exact.
        Spectrum whole = new FewLevels(
                spectrum.energies().stream()
                        .map(energy -> energy.times(Rational.of(7)))
                        .toList(),
                spectrum.counts());
        long edge = rising ? 0 : whole.levelCount() - 1;
        LevelRange range = new LevelRange(edge, rising, whole.quanta(edge), Ball.ONE);
        Ball[][] sums = whole.sums(range, new BoltzmannFactor(Ball.of(Math.log(2)), Ball.ONE.shift(-1)), 9, 24);
        for (int j = 0; j < 3; j++) {
            for (int k = 1; k <= 9; k++) {
                BigDecimal right = BigDecimal.ZERO;
                for (int level = 0; level < whole.levelCount(); level++) {
                    int distance = whole.quanta(level)
                            .minus(range.origin())
                            .abs()
                            .numerator()
                            .intValue();
                    right = right.add(new BigDecimal(whole.states(level)
                                    .multiply(BigInteger.valueOf(distance).pow(j)))
                            .multiply(new BigDecimal("0.5").pow(k * distance)));
                }
                assertContains(sums[j][k - 1], right);
                assertThat(sums[j][k - 1].accuracy()).isGreaterThan(18);
            }
        }
    }
}
