package org.fermitrap.solver;

import org.apache.commons.numbers.complex.Complex;
import org.fermitrap.model.Shells;

/**
 * A distribution of quanta with Z = e^(−x·base + logWeight).
 *
 * @param base the energy that the quanta are counted from, in units of the level spacing
 */
record Canonical(double base, double logWeight, double mean, double variance) {
    /** Under this chance of one excitation, its square is less than what rounding does to the integral. */
    private static final double DILUTE = 3e-11;

    /** By the paper's contour integral. The integrand is periodic, so equal steps converge geometrically. */
    static Canonical project(FermiSea sea, Shells shells, long particles, double x) {
        double base = sea.baseEnergy(particles);
        if (shells.openShellParticles(particles) == 0) {
            long unfilled = shells.firstUnfilled(particles);
            double excited = shells.states(unfilled)
                            .multiply(shells.states(unfilled - 1))
                            .doubleValue()
                    * Math.exp(-x);
            if (excited < DILUTE) {
                return new Canonical(base, excited, excited, excited);
            }
        }
        double countVariance = sea.countVariance();
        // Ten standard deviations between aliases; an odd count keeps clear of a zero of Ξ at θ = π.
        int steps = (int) (36 + 10 * Math.sqrt(countVariance)) | 1;
        double total = 0;
        double first = 0;
        double second = 0;
        for (int j = 0; 2 * j < steps; j++) {
            double theta = 2 * Math.PI * j / steps;
            if (countVariance * (1 - Math.cos(theta)) > 46) {
                break;
            }
            Integrand node = Integrand.at(sea, particles, theta);
            Complex weighted = node.psi().multiply((j == 0 ? 1.0 : 2.0) / steps);
            total += weighted.real();
            first += weighted.multiply(node.shift()).real();
            second += weighted.multiply(node.shift().multiply(node.shift()).add(node.spread()))
                    .real();
        }
        double shift = first / total;
        return new Canonical(
                base,
                sea.logSaddle(particles) + Math.log(total),
                sea.meanQuanta() + shift,
                second / total - shift * shift);
    }

    static Canonical oscillators(int count, double x) {
        double each = 1 / Math.expm1(x);
        return new Canonical(count / 2.0, count * Math.log1p(each), count * each, count * each * (1 + each));
    }
}
