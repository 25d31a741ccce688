package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.recurrence.BoltzmannGas;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.Spectrum;

/** The bound on multiple excitations, held against the recurrence where they are far from negligible. */
class ColdGasTest {
    private static final int ACCURACY = 80;

    @Property(seed = "1")
    void itsBallsHoldThoseOfTheRecurrenceAndTightenWithTheGap(@ForAll long seed) {
        Random random = new Random(seed);
        Rational xi =
                Rational.parse(List.of("-1", "-1/2", "-2/3", "0", "1/3", "1").get(random.nextInt(6)));
        int spin = 1 + random.nextInt(2);
        int full = 1 + random.nextInt(2);
        List<ListedSpectrum.Level> levels = IntStream.range(0, 4)
                .mapToObj(level -> new ListedSpectrum.Level(
                        Rational.of(10L * level + random.nextInt(3), 10),
                        (xi.denominator().intValue() == 3 && level < full ? 2 : 1) * (1L + random.nextInt(2))))
                .toList();
        Spectrum spectrum = new ListedSpectrum(levels, Rational.ONE);
        long particles = xi.signum() >= 0
                ? 1 + random.nextInt(6)
                : Rational.of(spectrum.statesBelow(full))
                        .times(Rational.of(spin))
                        .over(xi.abs())
                        .numerator()
                        .longValueExact();
        Point point = Models.at(new Model(particles, xi, spin, spectrum), "" + (4 + random.nextInt(25)));
        IdealGas gas = IdealGas.of(point.model());
        PreparedRoute.WithOccupations exact =
                xi.signum() == 0 ? new BoltzmannGas(gas, point.spacing()) : new Recurrence(gas, point.spacing());
        BoltzmannFactor b = ThermalScales.of(point, exact.workingBits(400)).b();
        // A false depth keeps it from handing the work on.
        ColdGas cold = new ColdGas(exact, gas, 1e6);

        QuantaDistribution truth = exact.excitation(b, 400, 2);
        QuantaDistribution found = cold.excitation(b, ACCURACY, 2);
        Ball logWeight = truth.logWeight(400).plus(b.x().times(Ball.of(found.base(), 400), 400), 400);
        assertThat(found.logWeight(400).contains(logWeight)).isTrue();
        assertThat(found.mean().contains(truth.mean().minus(Ball.of(found.base(), 400), 400)))
                .isTrue();
        assertThat(found.variance().contains(truth.variance())).isTrue();
        LongFunction<Ball> occupations = exact.occupations(b, 400);
        assertThat(LongStream.range(0, 4))
                .allMatch(level -> cold.occupations(b, ACCURACY).apply(level).contains(occupations.apply(level)));
        double bitsOfGap = point.spacing() * gas.roughGap() / Math.log(2);
        if (bitsOfGap > 20) {
            assertThat((double) found.variance().accuracy()).isGreaterThan(bitsOfGap - 16);
        }
    }
}
