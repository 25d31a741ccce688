package org.fermitrap.exact.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Models;
import org.fermitrap.exact.recurrence.Sample;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Shells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starves one approximation at a time, so that only its own error term can keep the true value in the ball. */
class BoundsTest {
    private static final int BITS = Sample.BITS;

    private static LevelWindow window(Sample sample, int bits) {
        return LevelWindow.of(
                sample.point().model().shells(), sample.saddle(), sample.point().spacing(), bits);
    }

    private static void assertProjects(Sample sample, LevelWindow window, int truncationBits) {
        long surplus = window.surplus(sample.gas().particles());
        Contour contour = new Contour(
                new GeneratingFunction(window, window.odds(), sample.b(), BITS),
                window,
                surplus,
                truncationBits,
                2,
                BITS);
        sample.assertEncloses(contour.excitation(
                window.shells().quanta(window.centre(), sample.gas().particles()),
                window.odds().pow(-surplus, BITS)));
        Ball occupation =
                contour.occupied(window.odds().times(sample.b().b(), BITS)).over(contour.total(), BITS);
        Sample.assertHolds(occupation, sample.occupation(window.centre() + 1));
        Sample.assertHolds(
                contour.vacant(window.odds().times(sample.b().b(), BITS)).over(contour.total(), BITS),
                Ball.ONE.minus(sample.occupation(window.centre() + 1), 4000));
    }

    @Property(seed = "1", tries = 40)
    void aCoarseQuadratureStillEncloses(@ForAll long seed, @ForAll @IntRange(min = 10, max = 30) int truncationBits) {
        Sample sample = Sample.of(new Random(seed), 70, -1, 0.5, "-1");
        assertProjects(sample, window(sample, BITS), truncationBits);
    }

    @Property(seed = "1", tries = 40)
    void aShortCycleSeriesStillEncloses(@ForAll long seed, @ForAll @IntRange(min = 12, max = 30) int seriesBits) {
        Sample sample = Sample.of(new Random(seed), 70, -1, 1, "-1");
        LevelWindow window = window(sample, seriesBits);
        assertProjects(sample, window, 120);
        GeneratingFunction.Count right = new GeneratingFunction(
                        new LevelWindow(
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
        Sample.assertHolds(found.mean(), right.mean());
        Sample.assertHolds(found.variance(), right.variance());
    }

    @Property(seed = "1", tries = 30)
    void aFugacityOffTheSaddleStillEncloses(@ForAll long seed, @ForAll boolean above) {
        Sample sample = Sample.of(new Random(seed), 40, -0.5, 0.5, "-1");
        LevelWindow window = window(sample, BITS);
        assertProjects(
                sample,
                new LevelWindow(
                        window.shells(),
                        window.centre(),
                        window.logOdds() + (above ? 0.5 : -0.5),
                        window.low(),
                        window.high(),
                        window.terms()),
                30);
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
    void aQuadratureWithoutAValidBoundSaysSo() {
        assertThat(new Quadrature(5, 2).error(Ball.ONE, Ball.of(4)).isFinite()).isFalse();
        assertThat(new Quadrature(41, 3).error(Ball.of(0.25), Ball.ZERO).isFinite())
                .isFalse();
    }

    @Test
    void theSeriesTruncationIsTheDocumentedFormula() {
        // One dimension, b = ½, odds ¼ from the centre on: S_0(3) = (1/64)/(1 − 1/8).
        LevelWindow window = new LevelWindow(new Shells(HarmonicTrap.of(1), 1), 0, 0, 0, 0, 3);
        BoltzmannFactor half = new BoltzmannFactor(Ball.UNKNOWN, Ball.of(0.5));
        assertThat(FarLevels.above(window, Ball.of(0.25), half, BITS)
                        .truncation(0)
                        .toBall()
                        .approximate())
                .isCloseTo(1.0 / 56 * 4 * 0.25 / 0.5625, withinPercentage(1e-8));
        assertThat(FarLevels.above(window, Ball.of(2), half, BITS).truncation(0).isFinite())
                .isFalse();
    }

    @Property(seed = "1", tries = 30)
    void theChemicalPotentialBracketsTheParticleNumber(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int accuracy) {
        Sample sample = Sample.of(new Random(seed), 500, -0.3, 1.7, "-1");
        ThermalScales scales = ThermalScales.of(sample.point(), 600);
        Ball betaMu = new GrandCanonical(sample.gas(), sample.point().spacing())
                .evaluate(scales, accuracy)
                .betaMu();
        assertThat(betaMu.radius().ceilingExponent()).isLessThan(-accuracy);
        MathContext fine = new MathContext(120);
        BigDecimal b = scales.b().b().midpointDecimal().round(fine);
        BigDecimal zeroPoint = scales.relative()
                .x()
                .midpointDecimal()
                .multiply(BigDecimal.valueOf(5L * sample.point().model().trap().dimensions(), 1));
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

    @Property(seed = "1", tries = 30)
    void aliasingIsMeasuredFromTheCountThatIsWanted(@ForAll long seed) {
        // With far too few particles the mean count is near zero, and a large R is aliased onto it.
        Sample sample = Sample.of(new Random(seed), 70, 0.4, 0.7, "-1");
        LevelWindow near = window(sample, BITS);
        LevelWindow window = new LevelWindow(
                near.shells(), near.centre(), near.logOdds() - 2, near.low(), near.high(), near.terms());
        GeneratingFunction function = new GeneratingFunction(window, window.odds(), sample.b(), BITS);
        long surplus = window.surplus(sample.gas().particles());
        Sample.assertHolds(
                new Contour(function, window, surplus, 20, 0, BITS).total(),
                new Contour(function, window, surplus, 200, 0, BITS).total());
    }

    @Test
    void theSaddlesFreeEnergyIsItsDefinitionInAnOpenShell() {
        List<Decimal> found = Models.values(Models.at(Model.fermions(13), "2"), List.of(Quantity.MU, Quantity.F0), 17);
        double mu = found.get(0).toDouble();
        double logGrand = IntStream.range(0, 40)
                .mapToDouble(level -> (level + 1) * (level + 2) / 2.0 * Math.log1p(Math.exp(2 * (mu - level - 1.5))))
                .sum();
        assertThat(found.get(1).toDouble()).isCloseTo(13 * mu - logGrand / 2, withinPercentage(1e-10));
    }
}
