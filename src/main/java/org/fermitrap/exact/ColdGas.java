package org.fermitrap.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.LevelRange;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Cost;

/**
 * Stands in for a route where the gap is so wide that single excitations give every digit. All their terms are
 * positive, so a tiny S or C costs no precision. docs/methods.md derives the bound on the rest.
 *
 * @param depth the gap over T
 */
record ColdGas(PreparedRoute.WithOccupations warmer, IdealGas gas, double depth)
        implements PreparedRoute.WithOccupations {
    /** Up to this depth, which no trap passes, the routes can afford the precision themselves. */
    private static final double LEAST_DEPTH = 1.01 * Limits.COLDEST;

    /** More than the logarithm of the number of lowest excitations. */
    private static final double MOST_LOG_COUNT = 300;

    /** For a closed shell, or a gas that lies all in its lowest level. Any other keeps its route. */
    static PreparedRoute.WithOccupations before(PreparedRoute.WithOccupations route, IdealGas gas, double x) {
        double depth = x * gas.roughGap();
        boolean applies =
                depth > LEAST_DEPTH && (gas.filling().rest() == 0 || gas.xi().signum() >= 0 || gas.particles() == 1);
        return applies ? new ColdGas(route, gas, depth) : route;
    }

    private boolean reaches(int accuracy) {
        return accuracy * Math.log(2) + MOST_LOG_COUNT < depth;
    }

    private FrozenGas ground() {
        return new FrozenGas(gas, route());
    }

    @Override
    public Route route() {
        return warmer.route();
    }

    @Override
    public boolean resolvesColdGas() {
        return true;
    }

    /** A power of b loses the bits of its exponent. */
    @Override
    public int workingBits(int accuracy) {
        return reaches(accuracy) ? accuracy + 2 * Long.SIZE : warmer.workingBits(accuracy);
    }

    @Override
    public Cost cost(int accuracy, int moments) {
        if (!reaches(accuracy)) {
            return warmer.cost(accuracy, moments);
        }
        int bits = workingBits(accuracy);
        double work = 2 * gas.spectrum().sumWork(firstEmpty(), true, depth / gas.roughGap(), 1, bits);
        return ground().cost(accuracy, moments)
                .then(new Cost(work * BallCosts.multiplication(bits) + 3 * BallCosts.function(bits), 0));
    }

    @Override
    public Cost occupationCost(int accuracy, int levels) {
        return reaches(accuracy)
                ? cost(accuracy, 0).then(new Cost(levels * BallCosts.function(workingBits(accuracy)), 0))
                : warmer.occupationCost(accuracy, levels);
    }

    @Override
    public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
        if (!reaches(accuracy)) {
            return warmer.excitation(b, accuracy, moments);
        }
        int bits = workingBits(accuracy);
        Singles singles = singles(b, bits);
        QuantaDistribution ground = ground().excitation(b, accuracy, moments);
        Ball excited = singles.withRest(singles.sums.get(0));
        QuantaDistribution all = QuantaDistribution.ofSums(
                ground.base(),
                ground.weight(),
                Ball.ONE.plus(excited, bits),
                singles.withRest(singles.sums.get(1)),
                singles.withRest(singles.sums.get(2)),
                bits);
        return new QuantaDistribution(
                all.base(),
                all.weight(),
                all.mean(),
                all.variance(),
                Optional.of(ground.logWeight(bits).plus(Logarithm.log1p(excited, bits), bits)));
    }

    @Override
    public LongFunction<Ball> occupations(BoltzmannFactor b, int accuracy) {
        if (!reaches(accuracy)) {
            return warmer.occupations(b, accuracy);
        }
        int bits = workingBits(accuracy);
        Singles singles = singles(b, bits);
        Ball norm = Ball.ONE.plus(singles.withRest(singles.sums.get(0)), bits);
        long firstEmpty = firstEmpty();
        Rational top = gas.spectrum().quanta(firstEmpty - 1);
        return level -> level < firstEmpty
                ? Ball.of(gas.groundOccupation(level), bits).widen(singles.rest)
                : singles.withRest(b.pow(gas.spectrum().quanta(level).minus(top), bits)
                                .times(singles.holes, bits))
                        .over(norm, bits);
    }

    private long firstEmpty() {
        return Math.max(1, gas.filling().level());
    }

    /**
     * The single excitations, with weights relative to the ground state's.
     *
     * @param sums of 1, Q and Q² over them all
     * @param holes the weight of taking one particle out of the ground state
     * @param rest what multiple excitations add to any such sum, relative to it
     */
    private record Singles(List<Ball> sums, Ball holes, Magnitude rest) {
        Ball withRest(Ball sum) {
            return sum.widen(sum.upper().times(rest));
        }
    }

    private Singles singles(BoltzmannFactor b, int bits) {
        Spectrum spectrum = gas.spectrum();
        long edge = firstEmpty();
        Rational top = spectrum.quanta(edge - 1);
        Rational spin = Rational.of(gas.spinStates());
        List<Ball> particles =
                sums(new LevelRange(edge, true, top, b.pow(spectrum.quanta(edge).minus(top), bits)), spin, b, bits);
        List<Ball> holes;
        // How far a later hole may outweigh the first.
        Rational growth = Rational.ONE;
        if (gas.filling().rest() == 0) {
            holes = sums(
                    new LevelRange(edge - 1, false, top, Ball.ONE),
                    spin.over(gas.xi().times(gas.xi())),
                    b,
                    bits);
        } else {
            growth = spin.times(Rational.of(spectrum.states(0))).plus(gas.xi().times(Rational.of(gas.particles() - 1)));
            holes = List.of(Ball.of(Rational.of(gas.particles()).over(growth), bits), Ball.ZERO, Ball.ZERO);
        }
        BiFunction<Integer, Integer, Ball> product = (i, j) -> particles.get(i).times(holes.get(j), bits);
        List<Ball> sums = List.of(
                product.apply(0, 0),
                product.apply(1, 0).plus(product.apply(0, 1), bits),
                product.apply(2, 0).plus(product.apply(1, 1).shift(1), bits).plus(product.apply(0, 2), bits));
        Magnitude factor = Ball.of(growth, bits).upper();
        Magnitude eightEpsilon = sums.get(0).upper().times(factor).shift(3);
        return new Singles(
                sums,
                holes.get(0),
                eightEpsilon.isLessThan(Magnitude.ONE) ? eightEpsilon.times(factor) : Magnitude.INFINITE);
    }

    private List<Ball> sums(LevelRange range, Rational scale, BoltzmannFactor b, int bits) {
        return Arrays.stream(gas.spectrum().sums(range, b, 1, bits))
                .map(moment -> moment[0].times(Ball.of(scale, bits), bits))
                .toList();
    }
}
