package org.fermitrap.exact;

import java.util.List;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Rounding;
import org.fermitrap.arith.Timing;
import org.fermitrap.model.Ground;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** The limits at T = 0. Each is exact, or else irrational, so none is sought by depth. */
final class ZeroTemperature {
    /** How the output names a result that needs no route. */
    static final String METHOD = "ground";

    private ZeroTemperature() {}

    static Plan<List<Decimal>> plan(Point point, WantedQuantities wanted) {
        GroundWeight weight = GroundWeight.of(IdealGas.of(point.model()));
        if (wanted.needsLogarithm() && weight.isNegative()) {
            throw ThermalProblem.negativeZ(point);
        }
        int bits = Rounding.bitsFor(wanted.digits());
        double product = wanted.wants(Quantity.S) ? weight.count() * (3e-7 + 1e-10 * bits) : 0;
        return new Plan<>(
                METHOD,
                new Cost(product + 3 * Timing.function(bits), 0),
                () -> wanted.quantities().stream()
                        .map(quantity -> value(new Ground(point.model()), weight, quantity, wanted.digits()))
                        .toList());
    }

    private static Decimal value(Ground ground, GroundWeight weight, Quantity quantity, int digits) {
        return switch (quantity) {
            case F -> ground.energy().round(digits);
            case U, K, V ->
                ground.energy().times(ground.model().shareOfU(quantity)).round(digits);
            case F0, UGC -> ground.idealEnergy().round(digits);
            case MU -> ground.fermiLevel().round(digits);
            // The logarithm of any other fraction is transcendental.
            case S ->
                weight.isOne()
                        ? Decimal.ZERO
                        : Rounding.ofIrrational(
                                bits -> Logarithm.log(weight.enclose(bits + Integer.SIZE), bits), digits);
            case LN_Z -> Decimal.NEGATIVE_INFINITY;
            case Z, C -> Decimal.ZERO;
        };
    }
}
