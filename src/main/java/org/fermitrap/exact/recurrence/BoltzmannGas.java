package org.fermitrap.exact.recurrence;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;

/** The recurrence at ξ = 0, where one term is left and Y_N = (g·h_1)^N / N!. */
public record BoltzmannGas(IdealGas gas, double x) implements PreparedRoute.WithRings {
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
        double work = 40 + gas.spectrum().cycleWork(x, 1, 2, workingBits(accuracy));
        return new Cost(work * BallCosts.multiplication(workingBits(accuracy)) + 4e-7 * gas.particles(), 0);
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
        int bits = workingBits(accuracy);
        long n = gas.particles();
        Ball[][] sums = gas.spectrum().cycleSums(b, 1, 2, bits);
        Ball single = sums[0][0].times(gas.spinStates(), bits);
        Ball weight = single.pow(n, bits).over(Binomial.factorial(n, bits), bits);
        Ball mean = sums[1][0].over(sums[0][0], bits);
        Ball variance = sums[2][0].over(sums[0][0], bits).minus(mean.squared(bits), bits);
        return new QuantaDistribution(Rational.ZERO, weight, mean.times(n, bits), variance.times(n, bits));
    }

    @Override
    public Cost occupationCost(int accuracy, int levels) {
        return cost(accuracy, 0).then(new Cost(30.0 * levels * BallCosts.multiplication(workingBits(accuracy)), 0));
    }

    /** Each particle is a ring of its own, and ℤ_(n−1)/ℤ_n = n/(g·h_1). */
    @Override
    public Rings rings(BoltzmannFactor b, int accuracy) {
        int bits = workingBits(accuracy);
        Ball single = gas.spectrum().cycleSums(b, 1, 0, bits)[0][0];
        int last = (int) Math.min(2, gas.particles());
        Ball[] z = new Ball[last + 1];
        z[last] = Ball.ONE;
        for (int m = 1; m <= last; m++) {
            z[last - m] = z[last - m + 1]
                    .times(gas.particles() - m + 1, bits)
                    .over(single.times(gas.spinStates(), bits), bits);
        }
        return new Rings(gas, new Ball[] {single, single}, z, last, bits);
    }

    @Override
    public int ringLengths(int accuracy) {
        return 2;
    }
}
