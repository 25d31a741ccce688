package org.fermitrap.exact.box;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.Models;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static final MathContext CONTEXT = new MathContext(60);
    private static final PeriodicBox LINE = new PeriodicBox(
            new PeriodicBox.Shape(List.of(Rational.ZERO), OptionalLong.empty()),
            new PeriodicBox.Size(Rational.ONE, false));

    @Test
    void ewaldsSumHoldsTheConstantHoweverEarlyItIsCut() {
        // The 42 digits of mpmath for seven electrons at r_s = 1, which are 7ξ_M/2.
        BigDecimal side = BigDecimalMath.root(
                BigDecimalMath.pi(CONTEXT).multiply(BigDecimal.valueOf(28)).divide(BigDecimal.valueOf(3), CONTEXT),
                BigDecimal.valueOf(3),
                CONTEXT);
        BigDecimal constant = new BigDecimal("-3.22040654167903428500989478291096609550949")
                .multiply(side)
                .divide(new BigDecimal("3.5"), CONTEXT);
        for (int shells = 0; shells < 20; shells++) {
            Ball sum = Madelung.summed(shells, 160);
            Enclosures.assertContains(sum, constant);
            assertThat(sum.radius().log2()).isLessThan(4 - 4.5 * (shells + 1));
        }
    }

    /** The rings of six bosons on a line, of which those kept and the cuts within them are starved apart. */
    private static RingSums rings(int ringBits, int termBits) {
        Model model = new Model(6, Rational.ONE, 1, LINE);
        ThermalScales scales = ThermalScales.of(Models.at(model, "2e-4"), 200);
        Rings all = new Recurrence(IdealGas.of(model), scales.b().x().approximate()).rings(scales.b(), 150);
        RingWeights kept = RingWeights.of(LINE, scales.b().x(), Map.of(all, 1), ringBits, 150);
        List<Ball> weights =
                IntStream.rangeClosed(1, kept.longest()).mapToObj(all::weight).toList();
        return new RingSums(
                model,
                new RingWeights(LINE, kept.x(), weights, kept.beyond(), Magnitude.powerOfTwo(-termBits), 150),
                false);
    }

    @Test
    void theRingsAndTheirStatesAreEachBoundedAlone() {
        List<Bin> contact = List.of(new Bin(true, Rational.ZERO, Rational.ZERO));
        Function<RingSums, List<Ball>> sums = own -> List.of(
                own.overLags(new Wave(1, List.of())),
                own.totals().overSpheres(contact).apply(contact.get(0)));
        List<Ball> truth = sums.apply(rings(100, 80));
        for (int bits = -14; bits < 6; bits += 2) {
            for (RingSums starved : List.of(rings(bits, 50), rings(100, bits))) {
                List<Ball> balls = sums.apply(starved);
                IntStream.range(0, 2)
                        .forEach(i -> Enclosures.assertContains(
                                balls.get(i), truth.get(i).midpointDecimal()));
            }
        }
    }

    /** One shell on a line gives a cosine, and its mean over a bin a difference of sines. */
    @Test
    void theSeriesOverDirectionsHoldsItsValueHoweverEarlyItIsCut() {
        Model model = new Model(2, Rational.ONE, 1, LINE);
        BigDecimal q = BigDecimalMath.pi(CONTEXT).multiply(BigDecimal.valueOf(6));
        BigDecimal phase = q.multiply(new BigDecimal("0.4"));
        Bin point = new Bin(true, Rational.of(2, 5), Rational.ZERO);
        for (int cutBits = -8; cutBits < 60; cutBits += 2) {
            SphericalMean mean = new SphericalMean(
                    new ShellSums(model, List.of(Ball.ZERO, Ball.ZERO, Ball.ZERO, Ball.ONE), Magnitude.ZERO, 150),
                    Rational.of(2, 5),
                    cutBits);
            Enclosures.assertContains(mean.in(point), BigDecimalMath.cos(phase, CONTEXT));
            Enclosures.assertContains(
                    mean.in(new Bin(true, Rational.of(1, 5), Rational.of(2, 5))),
                    BigDecimalMath.sin(phase, CONTEXT).divide(phase, CONTEXT));
        }
        Ball blurred = Ball.ONE.widen(Magnitude.powerOfTwo(-10));
        Enclosures.assertContains(
                new ShellSums(model, List.of(Ball.ZERO, Ball.ZERO, Ball.ZERO, blurred), Magnitude.ZERO, 150)
                        .overSpheres(List.of(point))
                        .apply(point),
                BigDecimalMath.cos(phase, CONTEXT).multiply(new BigDecimal("1.0009")));
    }
}
