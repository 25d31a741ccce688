package org.fermitrap.exact.recurrence;

import static org.fermitrap.arith.Enclosures.assertContains;

import java.util.Random;
import org.fermitrap.arith.Ball;
import org.fermitrap.exact.Models;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.RoughSaddlePoint;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Well;

/** A random gas, with the plain recurrence at 4000 bits as its truth. */
public record Sample(Point point, IdealGas gas, BoltzmannFactor b, RoughSaddlePoint saddle) {
    public static final int BITS = 250;

    public static Sample of(Random random, int mostParticles, double hottest, double coldest, String... weights) {
        Model model = Models.any(random, mostParticles, weights).withBeads(Well.EXACT_TIME);
        Point point = Models.between(
                random, model.withDimensions(Math.max(2, model.trap().dimensions() - 2)), hottest, coldest);
        return new Sample(
                point,
                IdealGas.of(point.model()),
                ThermalScales.of(point, 4000).b(),
                RoughSaddlePoint.of(model.particles(), point.model().spectrum(), model.spinStates(), point.spacing()));
    }

    public RecurrenceRun truth() {
        return new RecurrenceRun(gas, b, new CycleSum.Split(0, (int) gas.particles(), 0), 2, 4000);
    }

    public Ball occupation(long level) {
        return truth().rings().occupation(b.b().pow(level, 4000), 4000);
    }

    public void assertEncloses(QuantaDistribution found) {
        QuantaDistribution right = truth().excitation((int) gas.particles(), 2);
        assertHolds(found.weight(), right.weight().over(b.pow(found.base(), 4000), 4000));
        assertHolds(found.mean(), right.mean().minus(Ball.of(found.base(), 4000), 4000));
        assertHolds(found.variance(), right.variance());
    }

    public static void assertHolds(Ball found, Ball right) {
        assertContains(found, right.round(2 * BITS).midpointDecimal());
    }
}
