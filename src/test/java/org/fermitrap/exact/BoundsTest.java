package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fermitrap.arith.Enclosures.assertContains;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Bath;
import org.fermitrap.model.Gas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.model.Shells;
import org.fermitrap.poly.PlainEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.Reduced;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starves one approximation at a time, so that only its own error term can keep the true value in the ball. */
class BoundsTest {
    private static final int BITS = 250;

    private record Sample(Point point, Gas gas, Ball b, Saddle saddle) {
        static Sample of(Random random, int mostParticles, double hottest, double coldest, String... weights) {
            Model model = Models.any(random, mostParticles, weights).withBeads(Model.EXACT_TIME);
            Point point =
                    Models.between(random, model.withDimensions(Math.max(2, model.dimensions() - 2)), hottest, coldest);
            return new Sample(
                    point,
                    Gas.of(point.model()),
                    Scales.of(point, 4000).b(),
                    Saddle.of(model.particles(), point.model().dimensions(), model.spinStates(), point.spacing()));
        }

        Window window(int bits) {
            return Window.of(point.model().shells(), saddle, point.spacing(), bits);
        }

        Ladder truth() {
            return new Ladder(gas, b, new CycleSum.Split(0, (int) gas.particles()), 2, 4000);
        }

        void assertEncloses(Excitation found) {
            Excitation right = truth().excitation((int) gas.particles(), 2);
            assertHolds(found.weight(), right.weight().over(b.pow(found.base().longValueExact(), 4000), 4000));
            assertHolds(found.mean(), right.mean().minus(Ball.of(found.base()), 4000));
            assertHolds(found.variance(), right.variance());
        }

        void assertProjects(Window window, int truncationBits) {
            long surplus = window.surplus(gas.particles());
            Contour contour = new Contour(
                    new GeneratingFunction(window, window.odds(), b, BITS), window, surplus, truncationBits, 2, BITS);
            assertEncloses(contour.excitation(
                    window.shells().quanta(window.centre(), gas.particles()),
                    window.odds().pow(-surplus, BITS)));
            Ball occupation = contour.occupied(window.odds().times(b, BITS)).over(contour.total(), BITS);
            assertHolds(occupation, truth().occupations(4000).apply(window.centre() + 1));
        }
    }

    private static void assertHolds(Ball found, Ball right) {
        assertContains(found, right.round(2 * BITS).midpointDecimal());
    }

    @Property(seed = "1", tries = 40)
    void aCoarseQuadratureStillEncloses(@ForAll long seed, @ForAll @IntRange(min = 10, max = 30) int truncationBits) {
        Sample sample = Sample.of(new Random(seed), 70, -1, 0.5, "-1");
        sample.assertProjects(sample.window(BITS), truncationBits);
    }

    @Property(seed = "1", tries = 40)
    void aShortCycleSeriesStillEncloses(@ForAll long seed, @ForAll @IntRange(min = 12, max = 30) int seriesBits) {
        Sample sample = Sample.of(new Random(seed), 70, -1, 1, "-1");
        Window window = sample.window(seriesBits);
        sample.assertProjects(window, 120);
        GeneratingFunction.Count right = new GeneratingFunction(
                        new Window(
                                window.shells(),
                                window.centre(),
                                window.logOdds(),
                                0,
                                window.high(),
                                30 * window.terms()),
                        window.odds(),
                        sample.b(),
                        BITS)
                .count();
        GeneratingFunction.Count found = new GeneratingFunction(window, window.odds(), sample.b(), BITS).count();
        assertHolds(found.mean(), right.mean());
        assertHolds(found.variance(), right.variance());
    }

    @Property(seed = "1", tries = 30)
    void aFugacityOffTheSaddleStillEncloses(@ForAll long seed, @ForAll boolean above) {
        Sample sample = Sample.of(new Random(seed), 40, -0.5, 0.5, "-1");
        Window window = sample.window(BITS);
        sample.assertProjects(
                new Window(
                        window.shells(),
                        window.centre(),
                        window.logOdds() + (above ? 0.5 : -0.5),
                        window.low(),
                        window.high(),
                        window.terms()),
                30);
    }

    @Property(seed = "1", tries = 60)
    void aShortRemainderStillEncloses(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 6) int levels,
            @ForAll @IntRange(min = 4, max = 9) int terms) {
        Sample sample = Sample.of(new Random(seed), 40, 0.2, 0.6, "1", "0.5", "-0.01");
        int n = (int) sample.gas().particles();
        Assume.that(n > terms);
        sample.assertEncloses(
                new Ladder(sample.gas(), sample.b(), new CycleSum.Split(levels, terms), 2, BITS).excitation(n, 2));
    }

    @Property(seed = "1", tries = 60)
    void everyRouteEnclosesAtLowAccuracyAndReachesIt(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 40) int accuracy) {
        Sample sample = Sample.of(new Random(seed), 25, -3, 0.5, "-1", "1");
        Reduced z = Reduced.of(sample.point().model());
        List<Summation> routes = new ArrayList<>(Summations.of(sample.point(), EnumSet.allOf(Route.class)));
        routes.add(new PolynomialSum(z, new Lazy<>(() -> PlainEngine.expand(z)), sample.point(), 1));
        for (Summation route : routes) {
            Excitation found = route.excitation(sample.b().round(route.workingBits(accuracy)), accuracy, 2);
            sample.assertEncloses(found);
            assertThat(found.variance().accuracy())
                    .as("accuracy of %s", route.route())
                    .isGreaterThan(accuracy - 4L);
            if (route instanceof Summation.WithOccupations occupying) {
                assertHolds(
                        occupying.occupations(sample.b(), accuracy).apply(9),
                        sample.truth().occupations(4000).apply(9));
            }
        }
    }

    @Property(seed = "1", tries = 20)
    void anOccupationThatIsCutShortStillEncloses(@ForAll long seed) {
        Ladder ladder = Sample.of(new Random(seed), 30, -0.5, 0.5, "-1", "1").truth();
        assertHolds(
                ladder.occupations(8).apply(5).round(BITS),
                ladder.occupations(4000).apply(5));
    }

    @Test
    void aPowerOfBThatIsDroppedStaysInTheRadius() {
        // Every other operation here is exact. The term is −1/(2(1 − b²)).
        Ball b = Ball.ONE.shift(-150);
        Ladder ladder = new Ladder(new Gas(2, 1, Rational.of(-1), 1), b, new CycleSum.Split(0, 2), 0, 100);
        assertContains(
                ladder.term(2),
                new BigDecimal("-0.5")
                        .divide(BigDecimal.ONE.subtract(b.midpointDecimal().pow(2)), new MathContext(200)));
    }

    @Test
    void theHornerErrorIsTheDocumentedFormula() {
        // Three terms at four digits, with b off by 1/1024.
        Polynomial z = new Polynomial(0, Collections.nCopies(3, BigInteger.ONE));
        Magnitude error = PolynomialSum.relativeError(z, Ball.of(1025.0 / 1024), Ball.ONE, new MathContext(4), BITS);
        assertThat(error.toBall().approximate()).isCloseTo(2 * 3 * (1.0 / 1024 + 1e-3), withinPercentage(1e-8));
        assertThat(PolynomialSum.relativeError(z, Ball.of(1.1), Ball.ONE, new MathContext(4), BITS)
                        .isFinite())
                .isFalse();
    }

    @Test
    void thePolynomialRouteMeasuresHowFarBigMathsBIsOff() {
        Sample sample = Sample.of(new Random(5), 25, -0.5, 0, "-1");
        Point nearby = new Point(
                sample.point().model(),
                Bath.beta(sample.point().bath().value().times(Rational.parse("1.000000000001"))));
        Reduced z = Reduced.of(nearby.model());
        sample.assertEncloses(new PolynomialSum(z, new Lazy<>(() -> PlainEngine.expand(z)), nearby, 1)
                .excitation(sample.b(), 100, 2));
    }

    @ParameterizedTest
    @CsvSource({"41,20,9,0.5", "41,5,9,0.5", "9,4,0.001,0", "301,12,400,7"})
    void theQuadratureErrorIsTheDocumentedFormula(int steps, int lastNode, double variance, double offset) {
        double a = steps - 2 - offset;
        double aliasing = 2 * Math.exp(a - (variance + a) * Math.log1p(a / variance));
        double skipped = lastNode == steps / 2
                ? 0
                : Math.exp(-(variance - 0.5) * (1 - Math.cos(2 * Math.PI * (lastNode + 1) / steps)));
        assertThat(new Quadrature(steps, lastNode)
                        .error(Ball.of(variance), Ball.of(-offset))
                        .toBall()
                        .approximate())
                .isCloseTo(aliasing + skipped, withinPercentage(1e-8));
    }

    @Test
    void theSaddleBoundCoversALoneBoltzmannLevel() {
        // A count of e^y is the worst case: missing by δσ² puts the root −ln(1 − δ) away.
        assertThat(GrandCanonical.distanceToRoot(Magnitude.of(0.49, 0)).toBall().approximate())
                .isBetween(-Math.log(0.51), 1.0);
        assertThat(GrandCanonical.distanceToRoot(Magnitude.of(0.9, 0)).isFinite())
                .isFalse();
    }

    @Test
    void aZWhoseSignIsNotYetKnownIsNeitherZeroNorDecided() {
        Point point = new Point(Model.fermions(4), new Bath(Bath.Scale.BOLTZMANN_FACTOR, Rational.of(1, 3)));
        Recurrence honest = new Recurrence(Gas.of(point.model()), point.spacing());
        Summation blurred = new Summation() {
            @Override
            public Route route() {
                return honest.route();
            }

            @Override
            public int workingBits(int accuracy) {
                return honest.workingBits(accuracy);
            }

            @Override
            public Cost cost(int accuracy, int moments) {
                return Cost.NONE;
            }

            @Override
            public Excitation excitation(Ball b, int accuracy, int moments) {
                Excitation right = honest.excitation(b, accuracy, moments);
                return new Excitation(
                        right.base(),
                        right.weight().widen(Magnitude.powerOfTwo(150L - accuracy)),
                        right.mean(),
                        right.variance());
            }
        };
        List<Quantity> z = List.of(Quantity.Z);
        assertThat(new Certifier(point, 9, Budget.STANDARD)
                        .certify(new ThermalProblem(point, Demand.of(z, 9), blurred), 1, 60))
                .isEqualTo(Models.values(point, z, 9, Route.POLYNOMIAL));
    }

    @Test
    void aQuadratureWithoutAValidBoundSaysSo() {
        assertThat(new Quadrature(5, 2).error(Ball.ONE, Ball.of(4)).isFinite()).isFalse();
        assertThat(new Quadrature(41, 3).error(Ball.of(0.25), Ball.ZERO).isFinite())
                .isFalse();
    }

    @Test
    void theSeriesTruncationIsTheDocumentedFormula() {
        // One dimension, b = ½, odds ¼ from the centre on: S_0(3) = (1/64)/(1 − 1/8).
        Window window = new Window(new Shells(1, 1), 0, 0, 0, 0, 3);
        Ball half = Ball.of(0.5);
        assertThat(Tail.above(window, Ball.of(0.25), half, BITS)
                        .truncation(0)
                        .toBall()
                        .approximate())
                .isCloseTo(1.0 / 56 * 4 * 0.25 / 0.5625, withinPercentage(1e-8));
        assertThat(Tail.above(window, Ball.of(2), half, BITS).truncation(0).isFinite())
                .isFalse();
    }

    @Property(seed = "1", tries = 30)
    void theChemicalPotentialBracketsTheParticleNumber(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int accuracy) {
        Sample sample = Sample.of(new Random(seed), 500, -0.3, 1.7, "-1");
        Scales scales = Scales.of(sample.point(), 600);
        Ball betaMu =
                new GrandCanonical(sample.point()).evaluate(scales, accuracy).betaMu();
        assertThat(betaMu.radius().ceilingExponent()).isLessThan(-accuracy);
        MathContext fine = new MathContext(120);
        BigDecimal b = scales.b().midpointDecimal().round(fine);
        BigDecimal zeroPoint = scales.relative()
                .x()
                .midpointDecimal()
                .multiply(BigDecimal.valueOf(5L * sample.gas().dimensions(), 1));
        for (int side : new int[] {-1, 1}) {
            BigDecimal edge =
                    betaMu.midpointDecimal().add(Enclosures.radius(betaMu).multiply(BigDecimal.valueOf(side)));
            BigDecimal odds = BigDecimalMath.exp(edge.subtract(zeroPoint, fine), fine);
            BigDecimal count = BigDecimal.ZERO;
            for (int level = 0; odds.doubleValue() > 1e-100; level++, odds = odds.multiply(b, fine)) {
                count = count.add(new BigDecimal(sample.point().model().shells().states(level))
                        .multiply(odds)
                        .divide(odds.add(BigDecimal.ONE), fine));
            }
            assertThat(count.compareTo(BigDecimal.valueOf(sample.gas().particles())))
                    .isEqualTo(side);
        }
    }
}
