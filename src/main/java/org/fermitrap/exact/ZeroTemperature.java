package org.fermitrap.exact;

import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Point;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** The limits at T = 0. Each is exact, or else irrational, so none is sought by depth. */
final class ZeroTemperature {
    /** How the output names a result that needs no route. */
    static final String METHOD = "ground";

    private ZeroTemperature() {}

    static Plan<List<Decimal>> plan(Point point, Wanted wanted) {

        List<GroundWeight> weights = GroundWeight.of(point.model());
        if (wanted.needsLogarithm() && GroundWeight.multiplyToNegative(weights)) {
            throw ThermalProblem.negativeZ(point);
        }
        int bits = Rounding.bitsFor(wanted.digits());
        double product = wanted.wants(Quantity.S) || energySign(new Ground(point.model())) == 0
                ? weights.stream()
                        .mapToDouble(weight -> weight.cost(bits).seconds())
                        .sum()
                : 0;
        // With an aspect, r2 visits each occupied state.
        boolean visits = wanted.wants(Quantity.R2)
                && !point.model().isRoundTrap()
                && point.model().xi().signum() < 0;
        return new Plan<>(
                METHOD,
                new Cost(product + (visits ? 3e-6 * point.model().particles() : 0) + 3 * BallCosts.function(bits), 0),
                () -> wanted.quantities().stream()
                        .map(quantity -> value(new Ground(point.model()), weights, quantity, wanted.digits()))
                        .toList());
    }

    private static Decimal value(Ground ground, List<GroundWeight> weights, Quantity quantity, int digits) {
        return switch (quantity) {
            case F -> ground.energy().round(digits);
            case U, K, V ->
                ground.energy().times(quantity.shareOfU(ground.model())).round(digits);
            case F0, UGC -> ground.idealEnergy().round(digits);
            case MU -> ground.fermiLevel().round(digits);
            // The logarithm of any other fraction is transcendental.
            case S ->
                GroundWeight.multiplyToOne(weights)
                        ? Decimal.ZERO
                        : Rounding.ofIrrational(
                                bits -> Logarithm.log(size(weights, bits + Integer.SIZE), bits), digits);
            case LN_Z ->
                switch (energySign(ground)) {
                    case 0 -> value(ground, weights, Quantity.S, digits);
                    case 1 -> Decimal.NEGATIVE_INFINITY;
                    default -> Decimal.POSITIVE_INFINITY;
                };
            case Z ->
                switch (energySign(ground)) {
                    case 0 -> weight(weights, digits);
                    case 1 -> Decimal.ZERO;
                    default ->
                        GroundWeight.multiplyToNegative(weights)
                                ? Decimal.NEGATIVE_INFINITY
                                : Decimal.POSITIVE_INFINITY;
                };
            case C -> Decimal.ZERO;
            case R2 -> MeanSquareRadius.ofGround(ground.model()).round(digits);
            default -> throw new IllegalArgumentException(quantity + " has no limit at T = 0");
        };
    }

    private static Ball size(List<GroundWeight> weights, int bits) {
        return weights.stream().map(weight -> weight.enclose(bits)).reduce(Ball.ONE, (a, b) -> a.times(b, bits));
    }

    /** The exact product may have millions of digits, and only a tie needs it. */
    private static Decimal weight(List<GroundWeight> weights, int digits) {
        Ball size = size(weights, Rounding.bitsFor(digits) + 2 * Long.SIZE);
        return Rounding.decide(GroundWeight.multiplyToNegative(weights) ? size.negate() : size, digits)
                .orElseGet(() -> Decimal.of(GroundWeight.product(weights).round(digits), digits));
    }

    /** Z tends to the ground state's weight times e^(−βE0). */
    private static int energySign(Ground ground) {
        return ground.idealEnergy().quanta().signum();
    }
}
