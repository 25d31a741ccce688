package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.box.PairSums;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationsTest {
    private static double value(Point point, Quantity quantity, Place place, Route... routes) {
        return exact(point, quantity, place, 17, routes).doubleValue();
    }

    private static BigDecimal exact(Point point, Quantity quantity, Place place, int digits, Route... routes) {
        Wanted wanted = Wanted.of(List.of(quantity), digits).at(List.of(place));
        return new Evaluator(Budget.STANDARD)
                .plan(point, routes.length == 0 ? wanted : wanted.by(Set.of(routes)))
                .run()
                .get(0)
                .toBigDecimal();
    }

    private static Place wave(int[] vector) {
        return Place.of(Setting.WAVE, Setting.WAVE.parse(Arrays.toString(vector).replaceAll("[\\[\\] ]", "")));
    }

    private static Place at(Setting setting, String value) {
        return Place.of(setting, setting.parse(value));
    }

    private static Model box(Random random, double[] twist, OptionalLong cutoff, String xi) {
        List<Rational> parts = Arrays.stream(twist)
                .mapToObj(part -> Rational.of(BigDecimal.valueOf(part)))
                .toList();
        PeriodicBox box =
                new PeriodicBox(new PeriodicBox.Shape(parts, cutoff), new PeriodicBox.Size(Rational.of(5), false));
        Model model = new Model(2 + random.nextInt(2), Rational.parse(xi), 1 + random.nextInt(2), box);
        return random.nextInt(3) > 0 ? model : model.withPopulations(new Populations(List.of(model.particles(), 2L)));
    }

    /** With x = 2π²β/25. */
    private static Point at(Model model, int beta) {
        return beta == 0
                ? new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO))
                : Models.at(model, Integer.toString(beta));
    }

    @Property(seed = "1", tries = 120)
    void equalTimeCorrelationsAreThoseOfTheOccupations(@ForAll long seed) {
        Random random = new Random(seed);
        int dimensions = 1 + random.nextInt(3);
        int kind = random.nextInt(3);
        double[] twist = random.ints(dimensions, -7, 8)
                .mapToDouble(part -> kind * part / 8.0)
                .toArray();
        int beta = random.nextInt(4);
        String xi = List.of("-1", "-1", "-1/2", "0", "0.3", "1", "-0.7").get(random.nextInt(beta == 0 ? 6 : 7));
        // Without a cutoff, the states that the sum leaves out must be too cold to matter.
        boolean endless = (beta == 0 ? dimensions < 3 : dimensions == 1) && random.nextBoolean();
        int cutoff = endless ? (dimensions == 1 ? 100 : 20) : List.of(9, 4, 2).get(dimensions - 1);
        Model model = box(random, twist, endless ? OptionalLong.empty() : OptionalLong.of(cutoff), xi);
        Point point = at(model, beta);
        OccupiedBox sum = new OccupiedBox(model, twist, cutoff, point.spacing());
        List<int[]> waves = OccupiedBox.ball(dimensions, 5).stream()
                .filter(n -> Vectors.square(n) > 0)
                .toList();
        int[] vector = waves.get(random.nextInt(waves.size()));
        long shell = Vectors.square(vector);
        assertThat(value(point, Quantity.STRUCTURE, wave(vector))).isCloseTo(sum.structure(vector), within(1e-11));
        assertThat(value(point, Quantity.STRUCTURE, at(Setting.SHELL, "" + shell)))
                .isCloseTo(
                        waves.stream()
                                .filter(n -> Vectors.square(n) == shell)
                                .mapToDouble(sum::structure)
                                .average()
                                .orElseThrow(),
                        within(1e-11));
        assertThat(value(point, Quantity.G, at(Setting.RADIUS, "1.7"))).isCloseTo(sum.g(1.7 / 5), within(1e-11));
        if (dimensions == 3) {
            assertThat(value(point, Quantity.EXCHANGE, Place.NONE)).isCloseTo(sum.exchangeEnergy(5), within(1e-11));
        }
    }

    @Property(seed = "2", tries = 25)
    void laggedCorrelationsAreThoseOfTheOccupations(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = box(
                random,
                new double[1],
                OptionalLong.empty(),
                List.of("-1", "-0.7", "0", "0.3", "1").get(random.nextInt(5)));
        int beta = 1 + random.nextInt(2);
        Point point = at(model, beta);
        OccupiedBox sum = new OccupiedBox(model, new double[1], 121, point.spacing());
        int[] vector = {1 + random.nextInt(3)};
        assertThat(value(point, Quantity.ITCF, wave(vector).with(at(Setting.LAG, "0.3"))))
                .isCloseTo(sum.overSteps(vector, rise -> Math.exp(-0.3 * rise)), within(1e-11));
        assertThat(value(point, Quantity.RESPONSE, wave(vector)))
                .isCloseTo(
                        -model.particles()
                                / 5.0
                                * beta
                                * sum.overSteps(vector, rise -> rise == 0 ? 1 : -Math.expm1(-rise) / rise),
                        within(1e-11));
    }

    /** The sign of one part of a twist changes no level, but does change which states a wave joins. */
    @Test
    void aWaveSeesTheSignsOfATwist() {
        String gas = "correlations -n 5 --dim 2 --rs 1 --theta 0.3 --wave 1,1 --format csv --twist=";
        assertThat(Run.of(gas + "0.3,-0.2").column("structure"))
                .isEqualTo(Run.of(gas + "0.3,-0.2 --cutoff 150").column("structure"))
                .isEqualTo(Run.of(gas + "1.3,0.8").column("structure"))
                .isNotEqualTo(Run.of(gas + "0.3,0.2").column("structure"));
    }

    private static List<Ball> sums(PairRoute route, Point point, Wave wave, List<Bin> bins) {
        PairSums sums = route.sums(50);
        List<Ball> all = new ArrayList<>(List.of(sums.exchanged(wave)));
        if (!point.model().box().shape().isTwisted()
                && point.model().box().shape().cutoff().isEmpty()) {
            all.addAll(List.of(
                    sums.lagged(wave, Rational.of(2, 7)), sums.lagged(wave, Rational.of(5, 7)), sums.overLags(wave)));
            assertThat(all.get(1).minus(all.get(2), 200).certainSign())
                    .as("F(tau) - F(beta - tau)")
                    .isZero();
        }
        PairSums.Totals totals = sums.totals();
        all.addAll(bins.stream().map(totals.overSpheres(bins)).toList());
        all.add(point.model().dimensions() == 3 ? totals.coulomb() : Ball.ZERO);
        return all;
    }

    private static void assertMeet(List<Ball> one, List<Ball> other, int bits) {
        for (int i = 0; i < one.size(); i++) {
            Ball difference = one.get(i).minus(other.get(i), 400);
            assertThat(difference.certainSign()).as("sum %d", i).isZero();
            assertThat(difference.upper().ceilingExponent())
                    .as("width of sum %d", i)
                    .isLessThan(-bits);
        }
    }

    private static List<Bin> bins(Model model) {
        Rational half = Rational.of(BigDecimal.valueOf(model.side(64).approximate() * 0.4999));
        return List.of(
                new Bin(true, half, Rational.ZERO),
                new Bin(true, half.over(Rational.of(8)), half.over(Rational.of(3))));
    }

    @Property(seed = "3", tries = 30)
    void theRoutesEncloseTheSameSums(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Models.anyBox(random, 14, "-1", "-1", "-1/2", "0.6", "1");
        Point point = Models.between(random, model, model.dimensions() / 3.0 - 0.9, 0.9);
        Wave wave = new Wave(List.of(1, 4, 9).get(random.nextInt(3)), List.of());
        List<List<Ball>> byRoute = PairRoute.all(point, EnumSet.allOf(Route.class)).stream()
                .map(route -> sums(route, point, wave, bins(model)))
                .toList();
        byRoute.forEach(own -> assertMeet(own, byRoute.get(0), 36));
    }

    @ParameterizedTest
    @CsvSource({"-1,0,3", "1,0.3,3", "-0.7,-0.2,2", "-1,0.5,1"})
    void aDiluteGasHasTheTotalsOfTheSumOverShells(String xi, String twist, int dimensions) {
        PeriodicBox box = new PeriodicBox(
                new PeriodicBox.Shape(Collections.nCopies(dimensions, Rational.parse(twist)), OptionalLong.empty()),
                new PeriodicBox.Size(Rational.of(5), false));
        Point point = Models.at(new Model(3, Rational.parse(xi), 1, box), "0.08");
        PairRoute.ByRings route = new PairRoute.ByRings(point, RingRoute.of(point), 0);
        List<List<Ball>> both = Stream.of(true, false)
                .map(dilute -> {
                    PairSums.Totals totals = route.cut(dilute, 44, 80).totals();
                    List<Ball> all = new ArrayList<>(bins(point.model()).stream()
                            .map(totals.overSpheres(bins(point.model())))
                            .toList());
                    all.add(dimensions == 3 ? totals.coulomb() : Ball.ZERO);
                    return all;
                })
                .toList();
        assertMeet(both.get(0), both.get(1), 36);
    }

    /** −∂F/∂τ at τ = 0 is q²/2m, for any statistics. */
    @ParameterizedTest
    @CsvSource({"-1,33,1", "1,200,0.3", "-0.3,6,2", "-0.3,30,0.2", "-1,1000,0.2"})
    void theFSumRuleHolds(String xi, long particles, String theta) {
        PeriodicBox box = new PeriodicBox(
                new PeriodicBox.Shape(Collections.nCopies(3, Rational.ZERO), OptionalLong.empty()),
                new PeriodicBox.Size(Rational.ONE, true));
        Point point = new Point(
                new Model(particles, Rational.parse(xi), 1, box),
                new GivenTemperature(GivenTemperature.Scale.THETA, Rational.parse(theta)));
        Place shell = at(Setting.SHELL, "9");
        BigDecimal fall = exact(point, Quantity.STRUCTURE, shell, 32)
                .subtract(exact(point, Quantity.ITCF, shell.with(at(Setting.LAG, "1e-16")), 32));
        assertThat(fall.doubleValue() * 1e16 / (9 * point.spacing())).isCloseTo(1, within(1e-12));
    }

    /** One particle on a ring with q = 2πn/L and lag ½ has F = e^(−xn²/4) for an even n. */
    @Test
    void aFarTailKeepsItsDigitsByEitherRoute() {
        Model one =
                box(new Random(1), new double[1], OptionalLong.empty(), "-1").withParticles(1);
        Point point = at(one, 1);
        Place place = at(Setting.SHELL, "1600").with(at(Setting.LAG, "1/2"));
        for (Route route : List.of(Route.RECURRENCE, Route.PROJECTION)) {
            assertThat(Math.log(value(point, Quantity.ITCF, place, route)))
                    .isCloseTo(-400 * point.spacing(), within(1e-12));
        }
    }

    @Test
    void likeFermionsNeverMeetAndExactTiesAreRounded() {
        assertThat(Run.of("profile -n 7 --rs 1 --theta 0.5,50 --r 0 -q g,pair --format csv")
                        .out())
                .contains("0.5,0,0,0", "50,0,0,0");
        // 1 − (9 + 1)/16 = 0.375, and without exchange (N − 1)/N = 0.875 and 1/L = 0.125.
        assertThat(Run.of("profile -n 3+1 --rs 1 --theta 1 --r 0 --digits 2 --format csv")
                        .column("g"))
                .containsExactly("0.38");
        assertThat(Run.of("profile -n 8 --xi 0 --dim 1 --box 8 --beta 1 --r 1 -q g,pair --digits 2 --format csv")
                        .out())
                .contains("0.88,0.12");
        assertThat(Run.of("profile -n 4 --xi 0 --dim 1 --rs 1 --beta 1 --r 1 -q pair --digits 2 --format csv")
                        .column("pair"))
                .containsExactly("0.12");
        // Of the 19 + 1 fermions, those in p = 0, ±1, … on a ring have S = |n|/N up to n = 19, and the lone one adds
        // 1/N.
        assertThat(Run.of("correlations -n 19+1 --dim 1 --box 1 --temperature 0 --shell 4,16 --digits 1 --format csv")
                        .column("structure"))
                .containsExactly("0.2", "0.2");
        assertThat(Run.of("thermo -n 9 --statistics bose --rs 1 --temperature 0 -q exchange --format csv")
                        .column("exchange"))
                .containsExactly("0");
    }

    /** To first order in ξ, the exchange energy is proportional to it. */
    @Test
    void aXiThatNoDoubleHoldsKeepsItsDigits() {
        List<String> energies = Run.of(
                        "thermo -n 3 --xi 1e-30,1e-330 --box 6 --beta 60 -q exchange --digits 9 --format csv")
                .column("exchange");
        assertThat(new BigDecimal(energies.get(1)).scaleByPowerOfTen(300)).isEqualByComparingTo(energies.get(0));
    }

    /** A hot gas responds as a classical one, with χ = −βN/L³. */
    @Test
    void aVeryHotGasHasTheClassicalResponse() {
        assertThat(Run.of("correlations -n 7 --box 6 --beta 2e-7 --shell 1 -q response --format csv")
                                .numbers("response")
                                .get(0)
                        / (-2e-7 * 7 / 216))
                .isCloseTo(1, within(1e-7));
    }

    /** Near r = 0 the g of like fermions grows as r². */
    @Test
    void aTinyGKeepsItsDigits() {
        List<Double> g = Run.of("profile -n 7 --rs 1 --theta 1 --r 1e-10,1e-40 --format csv")
                .numbers("g");
        assertThat(g.get(1) / g.get(0) * 1e60).isCloseTo(1, within(1e-14));
    }

    @Test
    void publishedValuesAreMet() {
        // HANDE's tutorial, and the Hartree–Fock energy of QMCPACK's 14 electrons. Both are sampled.
        assertThat(Run.of("thermo -n 7 --rs 1 --theta 1 --cutoff 20 -q exchange --format csv")
                        .numbers("exchange")
                        .get(0))
                .isCloseTo(-0.801625, within(2 * 0.000143));
        Run ground = Run.of("thermo -n 7+7 --rs 5 --temperature 0 -q madelung,U,exchange --format csv");
        assertThat(Stream.of("U", "exchange", "madelung")
                        .mapToDouble(name -> ground.numbers(name).get(0))
                        .sum())
                .isCloseTo(-0.812484, within(3 * 0.000027));
    }

    /** Doubling the mass and halving β leaves the occupations as they are. */
    @Test
    void unitsAndTheMassScaleAsTheyMust() {
        String gas = " -n 4 --box 3 --format csv --digits 17 ";
        String other = gas + "--beta 2 --mass 2 --energy-unit Ry --length-unit angstrom ";
        double angstrom = 1 / 0.529177210544;
        assertThat(Run.of("thermo" + other + "-q exchange").numbers("exchange").get(0))
                .isCloseTo(
                        2
                                * Run.of("thermo" + gas + "--beta 1 -q exchange")
                                        .numbers("exchange")
                                        .get(0),
                        within(1e-14));
        assertThat(Run.of("correlations" + other + "--shell 2 -q response")
                        .numbers("response")
                        .get(0))
                .isCloseTo(
                        Math.pow(angstrom, 3)
                                * Run.of("correlations" + gas + "--beta 1 --shell 2 -q response")
                                        .numbers("response")
                                        .get(0),
                        within(1e-14));
        assertThat(Run.of("profile" + other + "--r 0.529177210544").column("g"))
                .isEqualTo(Run.of("profile" + gas + "--beta 1 --r 1").column("g"));
    }
}
