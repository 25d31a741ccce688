package org.fermitrap.solver;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Shells;

/** Finds μ as the paper does: the level L with N_L ≥ N &gt; N_(L−1), and then α. */
final class ChemicalPotential {
    /** Colder than this, the few particles and holes of a closed shell head for underflow. */
    private static final double FROZEN = 200;

    private ChemicalPotential() {}

    static FermiSea solve(Shells shells, long particles, double x) {
        if (!(shells.spectrum() instanceof HarmonicTrap)) {
            return ListedSea.solve(shells, particles, x);
        }
        long unfilled = shells.firstUnfilled(particles);
        if (x > FROZEN && shells.openShellParticles(particles) == 0) {
            double ratio = shells.states(unfilled).doubleValue()
                    / shells.states(unfilled - 1).doubleValue();
            return TrapSea.of(shells, x, unfilled, 0.5 + Math.log(ratio) / (2 * x));
        }
        LongPredicate holdsAll = level -> TrapSea.of(shells, x, level, 0).excess(particles) >= 0;
        // L is negative in a hot gas, as far down as −10^8, so the paper's single steps become doubling ones.
        long high = Math.min(unfilled + 1, dilutedBound(shells, particles, x));
        while (!holdsAll.test(high)) {
            high++;
        }
        long step = 1;
        for (; holdsAll.test(high - step); step *= 2) {
            high -= step;
        }
        for (step /= 2; step > 0; step /= 2) {
            high -= holdsAll.test(high - step) ? step : 0;
        }
        long bracket = high;
        DoubleUnaryOperator excess =
                alpha -> TrapSea.of(shells, x, bracket, alpha).excess(particles);
        // α = 1 is the level below, but summed another way; rounding can put the root on either side of it.
        double alpha = excess.applyAsDouble(1) >= 0 ? 1 : new BrentSolver(1e-16, 1e-16 / x, 0).findRoot(excess, 0, 1);
        return TrapSea.of(shells, x, bracket, alpha);
    }

    /** A level above μ in a hot gas: with the Boltzmann fugacity u &lt; 1, the true one is at most u/(1 − u). */
    private static long dilutedBound(Shells shells, long particles, double x) {
        double u = particles
                * Math.pow(-Math.expm1(-x), ((HarmonicTrap) shells.spectrum()).dimensions())
                / shells.spinStates();
        return u < 0.9 ? (long) Math.ceil(Math.log(u / (1 - u)) / x) + 1 : Long.MAX_VALUE;
    }
}
