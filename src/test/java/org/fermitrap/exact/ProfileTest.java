package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.exact.shape.GaussianSum;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static double value(Quantity profile, Point point, Bin bin) {
        return values(profile, point, List.of(bin), 17).get(0).doubleValue();
    }

    private static List<BigDecimal> values(Quantity profile, Point point, List<Bin> bins, int digits) {
        List<Place> places = bins.stream()
                .map(bin -> {
                    Place centre = Place.of(bin.radial() ? Setting.RADIUS : Setting.POSITION, Value.of(bin.centre()));
                    return bin.isPoint() ? centre : centre.with(Setting.BIN_WIDTH, Value.of(bin.width()));
                })
                .toList();
        return new Evaluator(Budget.STANDARD)
                .plan(point, Wanted.of(List.of(profile), digits).at(places)).run().stream()
                        .map(Decimal::toBigDecimal)
                        .toList();
    }

    @Property(seed = "1", tries = 120)
    void pointsAndBinsAreThoseOfTheGaussianIntegral(
            @ForAll long seed, @ForAll boolean wantsRadius, @ForAll("profiles") Quantity profile) {
        Random random = new Random(seed);
        Point point = RingsTest.small(random);
        Assume.that(profile == Quantity.DENSITY || point.model().particles() > 1);
        boolean radial = wantsRadius && point.model().spectrum() instanceof HarmonicTrap;
        PermutationSum integral = RingsTest.integral(point);
        DoubleUnaryOperator exact =
                r -> profile == Quantity.DENSITY ? integral.density(r, radial) : integral.pair(r, radial);
        Rational extent = Rational.of(Profile.extent(profile, point));
        Rational centre = extent.times(Rational.of(radial ? 1 + random.nextInt(40) : random.nextInt(80) - 40, 81));
        centre = centre.signum() == 0 ? extent : centre;
        assertThat(value(profile, point, new Bin(radial, centre, Rational.ZERO)))
                .isCloseTo(exact.applyAsDouble(centre.toDouble()), withinPercentage(1e-6));

        Rational width = extent.over(Rational.of(5));
        double from = Math.max(radial ? 0 : Double.NEGATIVE_INFINITY, centre.toDouble() - width.toDouble() / 2);
        double to = centre.toDouble() + width.toDouble() / 2;
        int power = radial ? point.model().trap().dimensions() - 1 : 0;
        double mean = simpson(r -> Math.pow(r, power) * exact.applyAsDouble(r), from, to)
                / simpson(r -> Math.pow(r, power), from, to);
        assertThat(value(profile, point, new Bin(radial, centre, width))).isCloseTo(mean, withinPercentage(1e-6));
    }

    private static double simpson(DoubleUnaryOperator function, double from, double to) {
        int steps = 1000;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i ->
                        (i % steps == 0 ? 1 : 2 + 2 * (i % 2)) * function.applyAsDouble(from + (to - from) * i / steps))
                .sum();
    }

    /** Hot gases leave out their long rings, and cold bosons take theirs together. */
    @Property(seed = "1", tries = 20)
    void theSumRulesHoldForManyParticles(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Models.any(random, 60, "-1", "1", "1", "0.5", "0", "-1/2").withCoupling(Rational.ZERO);
        model = model.withPopulations(new Populations(List.of(model.particles() + 1, (long) random.nextInt(2) * 5)));
        Point point = Models.between(random, model, -1, model.xi().signum() < 0 ? -0.3 : 1);
        Rational far = Rational.of(Profile.extent(Quantity.PAIR, point)).times(Rational.of(10));
        Bin all = new Bin(false, Rational.ZERO, far);
        assertThat(value(Quantity.DENSITY, point, all) * far.toDouble())
                .isCloseTo(model.particles(), withinPercentage(1e-12));
        assertThat(value(Quantity.PAIR, point, all) * far.toDouble()).isCloseTo(1, withinPercentage(1e-12));

        // Equal steps sum a smooth bell to all its digits. Each axis has r2/d, and r2 comes from the energy.
        Rational step = far.over(Rational.of(2000));
        List<Bin> points = IntStream.range(0, 400)
                .mapToObj(i -> new Bin(false, step.times(Rational.of(i)), Rational.ZERO))
                .toList();
        List<BigDecimal> density = values(Quantity.DENSITY, point, points, 17);
        double square = IntStream.range(0, points.size())
                .mapToDouble(i -> 2
                        * Math.pow(step.toDouble(), 3)
                        * i
                        * i
                        * density.get(i).doubleValue())
                .sum();
        assertThat(square * model.trap().dimensions() / model.particles())
                .isCloseTo(Models.value(point, Quantity.R2, 17).doubleValue(), withinPercentage(1e-10));
    }

    /** Few rings are kept, so that only the bound on the others keeps the true value in the ball. */
    @Property(seed = "1", tries = 30)
    void theRingsThatAreLeftOutStayInTheRadius(@ForAll long seed, @ForAll("profiles") Quantity profile) {
        Random random = new Random(seed);
        Model model = Models.any(random, 20, "-1", "1", "-0.4")
                .withCoupling(Rational.ZERO)
                .withDimensions(3);
        Point point = Models.between(random, model.withParticles(model.particles() + 8), -2, -1);
        ThermalScales scales = ThermalScales.of(point, 600);
        List<Mixture.Part<Rings>> rings = RingRoute.of(point).run(scales.b(), 400);
        Bin bin = new Bin(true, Rational.of(random.nextInt(30), 10), Rational.of(random.nextInt(2)));
        IntFunction<Ball> enclosure = cut -> {
            Cloud cloud = new Cloud(rings, RingSizes.of(point.model(), scales.beta(), 0, 600), 3, cut);
            Cloud.Share share = (profile == Quantity.DENSITY
                            ? cloud.density()
                            : cloud.pairs(point.model().particles()))
                    .get(0);
            return new GaussianSum(share.gaussians(), 3, List.of(bin), cut + 200).in(bin);
        };
        assertThat(enclosure.apply(-10).contains(enclosure.apply(300))).isTrue();
    }

    @Test
    void coldFermionsInOneDimensionFillTheHermiteFunctions() {
        // Three of them: (3/2 + 2x⁴)·e^(−x²)/√π.
        List<Double> density = Run.of("profile -n 3 --dim 1 --beta 900 --x 0,2,-20 --format csv")
                .numbers("density");
        double[] x = {0, 2, -20};
        IntStream.range(0, x.length)
                .forEach(i -> assertThat(density.get(i))
                        .isCloseTo(
                                (1.5 + 2 * Math.pow(x[i], 4)) * Math.exp(-x[i] * x[i]) / Math.sqrt(Math.PI),
                                withinPercentage(1e-12)));
    }

    @Test
    void theDefaultPointsCoverTheCloud() {
        Run run = Run.of("profile -n 20 --beta 2 -q density,pair --format csv").exits(0);
        assertThat(run.out()).startsWith("N,beta,r,density,pair\n");
        assertThat(run.column("pair")).hasSize(41).first().isEqualTo("0");
        assertThat(run.numbers("density").get(40))
                .isLessThan(1e-4 * run.numbers("density").get(0));
        assertThat(run.numbers("pair").get(40)).isBetween(1e-30, 1e-6);
    }

    @Test
    void aCoordinateMayCarryAUnit() {
        String dot = "profile -n 3 --dim 2 --omega 3meV --mass 0.067 --temperature 30K --digits 8 ";
        Run inNanometres = Run.of(dot + "--length-unit nm --r 20 --format csv");
        assertThat(Run.of(dot + "--length-unit nm --r 200angstrom --format csv").column("density"))
                .isEqualTo(inNanometres.column("density"));
        assertThat(Run.of(dot + "--r 20nm --format csv").numbers("density").get(0))
                .isCloseTo(
                        inNanometres.numbers("density").get(0) * Math.pow(0.0529177210544, 2), withinPercentage(1e-5));
        assertThat(Run.of(dot + "--r 20nm").out()).contains("r [nm]", "density [1/bohr^2]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-n 1 --beta 1 -q pair | two particles",
                "-n 2 --temperature 0 -q pair | T > 0",
                "-n 2 --beta 1 --rs 1 -q density | only in a harmonic trap",
                "-n 2 --beta 1 --r=-1 | must not be negative",
                "-n 2 --beta 1 --r 1 --x 1 | give one",
                "-n 2 --beta 1 --r 1nm | has a unit",
                "-n 2 --beta 1 --r 1e9 | widths of the cloud",
                "-n 2 --beta 1 --bin-width 0 | must be positive",
                "-n 2 --omega 3meV --temperature 4K | lengths need a mass",
                "-n 2 --beta 1 --beads 4 --action ti | primitive"
            })
    void whatHasNoMeaningIsRefused(String options, String words) {
        Run.of("profile " + options).refuses(words);
    }

    @Provide
    Arbitrary<Quantity> profiles() {
        return Arbitraries.of(Quantity.DENSITY, Quantity.PAIR);
    }
}
