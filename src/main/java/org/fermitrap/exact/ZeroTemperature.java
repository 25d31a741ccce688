package org.fermitrap.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Timing;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.model.Shells;
import org.fermitrap.work.Cost;

/** The limits at T = 0, where ln Z is −∞ and S is the logarithm of the ground state's weight. */
record ZeroTemperature(Point point, List<Quantity> quantities) implements Certifier.Problem {
    @Override
    public IntFunction<Ball> enclose(int accuracy) {
        int bits = accuracy + Long.SIZE;
        Model model = point.model();
        Ball w = model.frequency(bits);
        Ball halfD = Ball.of(model.dimensions()).shift(-1);
        Ball ideal = Ball.of(IdealGas.of(model).groundQuanta())
                .plus(halfD.times(model.particles(), bits), bits)
                .times(w, bits);
        Ball centreShift = Ball.of(model.omega(), bits).minus(w, bits).times(halfD, bits);
        return index -> switch (quantities.get(index)) {
            case F, U -> model.hasCentreOfMassFactor() ? ideal.plus(centreShift, bits) : ideal;
            case F0, UGC -> ideal;
            case MU -> fermiLevel().plus(halfD, bits).times(w, bits);
            case S -> Logarithm.log(weight(bits).abs(), bits);
            case Z, C, LN_Z -> Ball.ZERO; // the caller puts −∞ for ln Z
        };
    }

    /** The partly filled level, or mid-gap at a closed shell. */
    private Ball fermiLevel() {
        Shells shells = point.model().shells();
        long n = point.model().particles();
        return Ball.of(2 * shells.firstUnfilled(n) - (shells.openShellParticles(n) == 0 ? 1 : 0))
                .shift(-1);
    }

    /** Whether the weight is negative: of its factors g + ξ·i, an odd number are. */
    boolean isNegative() {
        IdealGas gas = IdealGas.of(point.model());
        if (gas.xi().signum() >= 0 || gas.shells().isPresent()) {
            return false;
        }
        Rational spin = gas.effectiveSpin();
        BigInteger negatives = BigInteger.valueOf(gas.particles() - 1)
                .subtract(spin.numerator().divide(spin.denominator()));
        return negatives.signum() > 0 && negatives.testBit(0);
    }

    /** The coefficient of the lowest power of b: |ξ|^N·C(states, rest) for shells, else Π (g + ξ·i)/(i + 1). */
    private Ball weight(int bits) {
        IdealGas gas = IdealGas.of(point.model());
        long n = gas.particles();
        Optional<Shells> shells = gas.shells();
        if (shells.isEmpty()) {
            return product(Rational.of(gas.spinStates()), gas.xi(), n, bits);
        }
        Rational states = Rational.of(shells.get().states(shells.get().firstUnfilled(n)));
        Ball choices = product(states, Rational.of(-1), shells.get().openShellParticles(n), bits);
        return choices.times(Ball.of(gas.xi().abs(), bits).pow(n, bits), bits);
    }

    private static Ball product(Rational first, Rational step, long count, int bits) {
        Ball top = Ball.ONE;
        Ball bottom = Ball.ONE;
        Rational factor = first;
        for (long i = 1; i <= count; i++) {
            top = top.times(Ball.of(factor, bits), bits);
            bottom = bottom.times(i, bits);
            factor = factor.plus(step);
        }
        return top.over(bottom, bits);
    }

    @Override
    public Cost cost(int accuracy) {
        Model model = point.model();
        long factors = model.isFermi() ? model.shells().openShellParticles(model.particles()) : model.particles();
        double work = quantities.contains(Quantity.S) ? factors * (3e-7 + 1e-10 * accuracy) : 0;
        return new Cost(work + 3 * Timing.function(accuracy), 0);
    }

    @Override
    public String name(int index) {
        return quantities.get(index).column();
    }

    @Override
    public Optional<TieDepth.Form> form(int index) {
        return Optional.of(new TieDepth.Form(
                quantities.get(index) == Quantity.S ? point.model().particles() : 1, 0));
    }
}
