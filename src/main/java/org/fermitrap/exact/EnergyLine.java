package org.fermitrap.exact;

import org.fermitrap.arith.Ball;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Point;

/**
 * How U follows from the mean energy Q of the ideal gas in quanta: U = slope·Q + offset.
 *
 * @param x the level spacing over T
 * @param offset what the centre-of-mass factor adds
 */
public record EnergyLine(Ball x, Ball slope, Ball offset) {
    public static EnergyLine of(Point point, int bits) {
        ThermalScales scales = ThermalScales.of(point, bits);
        Ball offset = point.model().hasCentreOfMassFactor()
                ? Potentials.centreOfMassFactor(point.model(), scales, bits).betaU()
                : Ball.ZERO;
        return new EnergyLine(
                scales.relative().x(),
                scales.relative().rate().over(scales.beta(), bits),
                offset.over(scales.beta(), bits));
    }

    /** β, in the inverse of the model's energy unit. */
    public static Ball beta(Point point, int bits) {
        return ThermalScales.of(point, bits).beta();
    }

    public Ball energy(Ball quanta, int bits) {
        return slope.times(quanta, bits).plus(offset, bits);
    }
}
