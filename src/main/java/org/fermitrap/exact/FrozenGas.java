package org.fermitrap.exact;

import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.exact.route.Occupancy;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;

/** Stands in for a route where a gas has just one energy, and so is in its ground state at any temperature. */
record FrozenGas(IdealGas gas, Route route) implements PreparedRoute.WithPairs {
    @Override
    public int workingBits(int accuracy) {
        return accuracy + Long.SIZE;
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        return GroundWeight.of(gas).cost(accuracy);
    }

    @Override
    public boolean resolvesColdGas() {
        return true;
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
        GroundWeight weight = GroundWeight.of(gas);
        Ball size = weight.isOne() ? Ball.ONE : weight.enclose(workingBits(accuracy));
        return new QuantaDistribution(
                gas.filling().quanta(), weight.isNegative() ? size.negate() : size, Ball.ZERO, Ball.ZERO);
    }

    @Override
    public Cost occupationCost(int accuracy, int levels) {
        return new Cost(3e-6 * levels, 0);
    }

    @Override
    public LongFunction<Ball> occupations(BoltzmannFactor b, int accuracy) {
        return level -> Ball.of(gas.groundOccupation(level), workingBits(accuracy));
    }

    @Override
    public LongFunction<Occupancy> occupancies(BoltzmannFactor b, int accuracy) {
        int bits = workingBits(accuracy);
        return level -> new Occupancy(
                Ball.of(gas.groundOccupation(level), bits),
                Ball.of(gas.groundProduct(level).times(gas.xi()), bits));
    }
}
