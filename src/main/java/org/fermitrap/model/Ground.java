package org.fermitrap.model;

import java.math.BigInteger;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/** The ground state of a model without beads. */
public record Ground(Model model) {
    /** A degeneracy of this many digits takes a few seconds. */
    private static final double MOST_DEGENERACY_DIGITS = 1e6;

    public Ground {
        if (model.hasBeads()) {
            throw new Refusal("a finite number of beads has no ground state; drop --beads");
        }
    }

    /** The paper's L, the highest full level: −1 while the lowest is not full. */
    public long lastFullLevel() {
        if (!model.isFermi()) {
            throw new Refusal("L, N_F and U_F describe full shells, which only fermions have; ask for -q M_N,E0");
        }
        return model.shells().firstUnfilled(model.particles()) - 1;
    }

    /** N_F, the particles in full levels. */
    public long fullShellParticles() {
        return model.shells().statesBelow(lastFullLevel() + 1).longValueExact();
    }

    /** U_F, the energy of the full levels at frequency w: exact if w is rational, and else to {@code digits}. */
    public String fullShellEnergy(int digits) {
        long count = fullShellParticles();
        return energy(
                Rational.of(model.shells().quanta(lastFullLevel() + 1, count)).plus(zeroPoint(count)),
                Rational.ZERO,
                digits);
    }

    /** M_N, the quanta above the zero-point energy. */
    public BigInteger quanta() {
        return IdealGas.of(model).groundQuanta();
    }

    /** E0, with the centre of mass at Ω if the model has it so: exact if w is rational, and else to {@code digits}. */
    public String energy(int digits) {
        Rational centre = model.hasCentreOfMassFactor() ? zeroPoint(1) : Rational.ZERO;
        return energy(Rational.of(quanta()).plus(zeroPoint(model.particles())).minus(centre), centre, digits);
    }

    private Rational zeroPoint(long particles) {
        return Rational.of(particles * model.dimensions(), 2);
    }

    private String energy(Rational atW, Rational atOmega, int digits) {
        Optional<Rational> w = atW.signum() == 0 ? Optional.of(Rational.ZERO) : model.exactFrequency();
        Rational rest = atOmega.times(model.omega());
        if (w.isPresent()) {
            return atW.times(w.get()).plus(rest).toDecimalString(digits);
        }
        // An irrational number is never a tie, so this ends.
        for (int bits = Rounding.bitsFor(digits) + 32; ; bits *= 2) {
            Ball sum = model.frequency(bits).times(Ball.of(atW, bits), bits).plus(Ball.of(rest, bits), bits);
            Optional<Decimal> decided = Rounding.decide(sum, digits);
            if (decided.isPresent()) {
                return decided.get().toString();
            }
        }
    }

    public BigInteger degeneracy() {
        Choice choice = choice();
        return Binomial.of(choice.from(), choice.count());
    }

    /** Also refuses a degeneracy that does not exist or is too long. */
    public Cost degeneracyCost() {
        double digits = choice().digits();
        return new Cost(2e-6 + 6e-9 * Math.pow(digits, 1.5), 4 * digits);
    }

    private Choice choice() {
        if (!model.isFermiOrBose()) {
            throw new Refusal("only fermions and bosons have a count of ground states; drop degeneracy from -q");
        }
        long n = model.particles();
        Shells shells = model.shells();
        BigInteger from = model.isFermi()
                ? shells.states(shells.firstUnfilled(n))
                : BigInteger.valueOf(n + model.spinStates() - 1);
        BigInteger count = BigInteger.valueOf(model.isFermi() ? shells.openShellParticles(n) : n);
        Choice choice = new Choice(from, count.min(from.subtract(count)).longValueExact());
        if (choice.digits() > MOST_DEGENERACY_DIGITS) {
            throw new Refusal("the degeneracy at N = " + n + " has over a million digits; drop it from -q");
        }
        return choice;
    }

    private record Choice(BigInteger from, long count) {
        /** The entropy bound on log₁₀ C(from, count). */
        double digits() {
            double all = from.doubleValue();
            return count == 0
                    ? 1
                    : (count * Math.log(all / count) - (all - count) * Math.log1p(-count / all)) / Math.log(10);
        }
    }
}
