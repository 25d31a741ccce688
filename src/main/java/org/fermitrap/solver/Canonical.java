package org.fermitrap.solver;

import org.apache.commons.numbers.complex.Complex;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.model.spectrum.Spectrum;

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
            Canonical pair = onePair(
                    shells,
                    shells.firstUnfilled(particles),
                    x,
                    shells.groundQuanta(particles)
                            .plus(shells.spectrum().zeroPoint().times(Rational.of(particles)))
                            .toDouble());
            if (pair.logWeight < DILUTE) {
                return pair;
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

    /** A closed shell with at most one particle lifted over its gap. */
    private static Canonical onePair(Shells shells, long unfilled, double x, double base) {
        Spectrum spectrum = shells.spectrum();
        double gap =
                spectrum.quanta(unfilled).minus(spectrum.quanta(unfilled - 1)).toDouble();
        if (x * gap < 20) {
            return new Canonical(base, 1, 0, 0);
        }
        double[][] sides = new double[2][3];
        for (int side = 0; side < 2; side++) {
            long edge = unfilled - side;
            for (long level = edge; level >= 0 && level < spectrum.levelCount(); level += 1 - 2 * side) {
                double quanta = spectrum.quanta(level)
                        .minus(spectrum.quanta(edge))
                        .abs()
                        .toDouble();
                if (x * quanta > FermiSea.NEGLIGIBLE) {
                    break;
                }
                for (int j = 0; j < 3; j++) {
                    sides[side][j] +=
                            shells.states(level).doubleValue() * Math.pow(quanta + gap / 2, j) * Math.exp(-x * quanta);
                }
            }
        }
        double lift = Math.exp(-x * gap);
        double[] up = sides[0];
        double[] down = sides[1];
        return new Canonical(
                base,
                lift * up[0] * down[0],
                lift * (up[1] * down[0] + up[0] * down[1]),
                lift * (up[2] * down[0] + 2 * up[1] * down[1] + up[0] * down[2]));
    }

    static Canonical oscillators(int count, double x) {
        double each = 1 / Math.expm1(x);
        return new Canonical(count / 2.0, count * Math.log1p(each), count * each, count * each * (1 + each));
    }
}
