package org.fermitrap.exact.recurrence;

import java.math.BigInteger;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Timing;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.work.Cost;

/** The recurrence at ξ = 0, where one term is left and Y_N = (g·(1 − b)^(−d))^N / N!. */
public record BoltzmannGas(IdealGas gas) implements PreparedRoute.WithOccupations {
    @Override
    public Route route() {
        return Route.RECURRENCE;
    }

    @Override
    public int workingBits(int accuracy) {
        return accuracy + Long.SIZE;
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        return new Cost(60 * Timing.multiplication(workingBits(accuracy)) + 4e-7 * gas.particles(), 0);
    }

    @Override
    public QuantaDistribution excitation(Ball b, int accuracy, int moments) {
        int bits = workingBits(accuracy);
        long n = gas.particles();
        Ball inverseGap = Ball.ONE.over(Ball.ONE.minus(b, bits), bits);
        Ball single = inverseGap.pow(gas.dimensions(), bits).times(gas.spinStates(), bits);
        Ball weight = single.pow(n, bits).over(Ball.of(Binomial.factorial(n)).round(bits), bits);
        Ball mean = b.times(inverseGap, bits).times(n * gas.dimensions(), bits);
        return new QuantaDistribution(BigInteger.ZERO, weight, mean, mean.times(inverseGap, bits));
    }

    @Override
    public Cost occupationCost(int accuracy, int levels) {
        return new Cost(30.0 * levels * Timing.multiplication(workingBits(accuracy)), 0);
    }

    @Override
    public LongFunction<Ball> occupations(Ball b, int accuracy) {
        int bits = workingBits(accuracy);
        Ball lowest = Ball.ONE
                .minus(b, bits)
                .pow(gas.dimensions(), bits)
                .times(gas.particles(), bits)
                .over(gas.spinStates(), bits);
        return level -> lowest.times(b.pow(level, bits), bits);
    }
}
