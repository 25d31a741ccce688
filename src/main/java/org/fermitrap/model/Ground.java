package org.fermitrap.model;

import java.math.BigInteger;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/** The ground state of a model without beads. */
public record Ground(Model model) {
    /** A degeneracy of this many digits takes a few seconds. */
    private static final double MOST_DEGENERACY_DIGITS = 1e6;

    public Ground {
        if (model.hasBeads()) {
            throw new Refusal("a finite number of beads has no ground state").onCommandLine("drop --beads");
        }
    }

    /** The paper's L, the highest full level: −1 while the lowest is not full. */
    public long lastFullLevel() {
        if (!model.isFermi()) {
            throw new Refusal("L, N_F and U_F describe full shells, which only fermions have")
                    .onCommandLine("ask for -q M_N,E0");
        }
        return model.gasOfEach("the last full level").filling().level() - 1;
    }

    /** N_F, the particles in full levels. */
    public long fullShellParticles() {
        return model.shells().statesBelow(lastFullLevel() + 1).longValueExact()
                * model.populations().species();
    }

    /** U_F, the energy of the full levels at frequency w. */
    public ExactEnergy fullShellEnergy() {
        long count = fullShellParticles();
        int species = model.populations().species();
        return ExactEnergy.ofQuanta(
                model,
                model.shells()
                        .quanta(lastFullLevel() + 1, count / species)
                        .times(Rational.of(species))
                        .plus(model.spectrum().zeroPoint().times(Rational.of(count))));
    }

    /** M_N, the quanta above the zero-point energy. */
    public Rational quanta() {
        Rational sum = Rational.ZERO;
        for (Species species : model.species()) {
            sum = sum.plus(species.gas().filling().quanta().times(Rational.of(species.count())));
        }
        return sum;
    }

    /** E0 with every mode at w. */
    public ExactEnergy idealEnergy() {
        return ExactEnergy.ofQuanta(model, quanta().plus(model.zeroPoint()));
    }

    /** E0, with the centre of mass at Ω if the model has it so. */
    public ExactEnergy energy() {
        if (!model.hasCentreOfMassFactor()) {
            return idealEnergy();
        }
        Rational centre = model.spectrum().zeroPoint();
        return new ExactEnergy(model, idealEnergy().quanta().minus(centre), centre);
    }

    /** μ of fermions: the partly filled level, or mid-gap at a closed shell. */
    public ExactEnergy fermiLevel() {
        Spectrum spectrum = model.spectrum();
        IdealGas.Filling filling = model.gasOfEach("mu").filling();
        long level = filling.level();
        long lower = filling.rest() == 0 ? level - 1 : level;
        return ExactEnergy.ofQuanta(
                model,
                spectrum.quanta(level)
                        .plus(spectrum.quanta(lower))
                        .over(Rational.of(2))
                        .plus(spectrum.zeroPoint()));
    }

    public BigInteger degeneracy() {
        BigInteger product = BigInteger.ONE;
        for (Species species : model.species()) {
            Choice choice = choice(species.gas());
            product =
                    product.multiply(Binomial.of(choice.from(), choice.count()).pow(species.count()));
        }
        return product;
    }

    /** Also refuses a degeneracy that does not exist or is too long. */
    public Cost degeneracyCost() {
        double digits = model.species().stream()
                .mapToDouble(species -> species.count() * choice(species.gas()).digits())
                .sum();
        if (digits > MOST_DEGENERACY_DIGITS) {
            throw new Refusal("the degeneracy at N = " + model.populations() + " has over a million digits")
                    .onCommandLine("drop it from -q");
        }
        return new Cost(2e-6 + 6e-9 * Math.pow(digits, 1.5), 4 * digits);
    }

    private Choice choice(IdealGas gas) {
        if (!model.isFermiOrBose()) {
            throw new Refusal("only fermions and bosons have a count of ground states")
                    .onCommandLine("drop degeneracy from -q");
        }
        IdealGas.Filling filling = gas.filling();
        if (filling.rest() == 0) {
            return new Choice(BigInteger.ONE, 0);
        }
        BigInteger count = BigInteger.valueOf(filling.rest());
        BigInteger from = model.shells()
                .states(filling.level())
                .add(model.isFermi() ? BigInteger.ZERO : count.subtract(BigInteger.ONE));
        return new Choice(from, count.min(from.subtract(count)).longValueExact());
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
