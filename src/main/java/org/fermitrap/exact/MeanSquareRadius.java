package org.fermitrap.exact;

import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.ExactEnergy;
import org.fermitrap.model.Ground;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Species;
import org.fermitrap.model.spectrum.Well;

/** r2, the mean square distance of a particle from the centre of a trap. */
final class MeanSquareRadius {
    private MeanSquareRadius() {}

    /** In an isotropic trap, by the virial theorem: modes of frequency f hold mf²Σr² = U, with primitive beads too. */
    static Ball ofEnergy(Model model, ThermalScales scales, Ball betaU, int bits) {
        Ball centre = model.hasCentreOfMassFactor()
                ? Potentials.centreOfMass(model, scales, bits).betaU()
                : Ball.ZERO;
        Ball relative = model.hasCentreOfMassFactor() && model.particles() == 1
                ? Ball.ZERO
                : betaU.minus(centre, bits).over(Ball.of(model.stiffness(), bits), bits);
        Ball stiffness = model.trap()
                .omega()
                .toBall(bits)
                .squared(bits)
                .times(Ball.of(model.trap().lengthScale().inertia(), bits), bits);
        return relative.plus(centre, bits)
                .over(stiffness.times(scales.beta(), bits).times(model.particles(), bits), bits);
    }

    /** At T = 0 by the same theorem, which holds for each axis. */
    static ExactEnergy ofGround(Model model) {
        Well trap = model.trap();
        Rational square = trap.omega()
                .factor()
                .times(trap.omega().factor())
                .times(trap.omega().radicand());
        Rational factor =
                Rational.ONE.over(square.times(trap.lengthScale().inertia()).times(Rational.of(model.particles())));
        if (model.isRoundTrap()) {
            ExactEnergy energy = new Ground(model).energy();
            return new ExactEnergy(model, energy.quanta().over(model.stiffness()), energy.centre()).times(factor);
        }
        Rational sum = Rational.ZERO;
        for (Species species : model.species()) {
            IdealGas gas = species.gas();
            IdealGas.Filling filling = gas.filling();
            Rational full = filling.level() == 0 ? Rational.ZERO : gas.groundOccupation(0);
            Rational ofSpecies = overStates(
                    trap.aspect(),
                    gas.spectrum().quanta(filling.level()),
                    Rational.ZERO,
                    full,
                    gas.groundOccupation(filling.level()));
            sum = sum.plus(ofSpecies.times(Rational.of((long) species.count() * model.spinStates())));
        }
        return ExactEnergy.ofQuanta(model, sum).times(factor);
    }

    /**
     * Sums (n + ½)/a over the axes and the occupied states, given that sum over the earlier axes.
     *
     * @param spare the quanta that the later axes may add before the state lies in the open level
     */
    private static Rational overStates(
            List<Rational> aspect, Rational spare, Rational earlier, Rational full, Rational open) {
        if (aspect.isEmpty()) {
            return earlier.times(spare.signum() == 0 ? open : full);
        }
        Rational sum = Rational.ZERO;
        Rational left = spare;
        for (long n = 0; left.signum() >= 0; n++) {
            Rational own = Rational.of(2 * n + 1, 2).over(aspect.get(0));
            sum = sum.plus(overStates(aspect.subList(1, aspect.size()), left, earlier.plus(own), full, open));
            left = left.minus(aspect.get(0));
        }
        return sum;
    }
}
