package org.fermitrap.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.model.spectrum.Spectrum;

/** Finds μ outside a trap: over the levels one by one, or in a dilute box by the cycle series alone. */
final class ListedSea {
    /** Past a gap of this many T, the few particles and holes of a closed shell head for underflow. */
    private static final double FROZEN = 200;

    /** Levels this many T above the Fermi level do not reach the last bit of any sum. */
    private static final double SPAN = 65;

    private final Shells shells;
    private final double x;
    private final long split;
    private final double[] states;
    private final double[] offsets;

    private ListedSea(Shells shells, long particles, double x) {
        this.shells = shells;
        this.x = x;
        Spectrum spectrum = shells.spectrum();
        split = shells.firstUnfilled(particles);
        int size = (int) Math.min(
                spectrum.levelCount(), Math.max(split + 2, spectrum.levelFrom(spectrum.roughQuanta(split) + SPAN / x)));
        states = IntStream.range(0, size)
                .mapToDouble(level -> shells.states(level).doubleValue())
                .toArray();
        offsets = IntStream.range(0, size)
                .mapToDouble(level ->
                        spectrum.quanta(level).minus(spectrum.quanta(split)).toDouble())
                .toArray();
    }

    static FermiSea solve(Shells shells, long particles, double x) {
        if (shells.spectrum() instanceof PeriodicBox box && box.levelCount() == Spectrum.ENDLESS) {
            double fugacity = particles / (shells.spinStates() * wholeSums(box, x)[0]);
            if (fugacity < 0.4) {
                // The true fugacity lies from this to u/(1 − u).
                return root(
                        y -> dilute(shells, box, x, y),
                        particles,
                        Math.log(fugacity) - 1e-3,
                        Math.log(fugacity / (1 - fugacity)) + 1e-3);
            }
        }
        ListedSea sea = new ListedSea(shells, particles, x);
        double gap = sea.split == 0 ? 0 : -x * sea.offsets[(int) sea.split - 1];
        if (gap > FROZEN && shells.openShellParticles(particles) == 0) {
            return sea.at((Math.log(sea.reach(-1) / sea.reach(1)) - gap) / 2);
        }
        double low = -1;
        double high = 1;
        while (sea.at(low).excess(particles) > 0) {
            low *= 2;
        }
        while (sea.at(high).excess(particles) < 0) {
            high *= 2;
        }
        return root(sea::at, particles, low, high);
    }

    private static FermiSea root(DoubleFunction<FermiSea> sea, long particles, double low, double high) {
        return sea.apply(
                new BrentSolver(1e-16, 1e-16, 0).findRoot(y -> sea.apply(y).excess(particles), low, high));
    }

    /** The states on one side of the gap, each weighted by its distance from the gap's edge. */
    private double reach(int charge) {
        double edge = offsets[(int) split - (charge < 0 ? 1 : 0)];
        return IntStream.range(0, states.length)
                .filter(level -> (level < split) == (charge < 0))
                .mapToDouble(level -> states[level] * Math.exp(-x * Math.abs(offsets[level] - edge)))
                .sum();
    }

    private FermiSea at(double logOdds) {
        List<FermiSea.Level> levels = new ArrayList<>();
        for (int level = 0; level < states.length; level++) {
            int charge = level < split ? -1 : 1;
            levels.add(new FermiSea.Level(
                    states[level],
                    Math.exp(charge * (logOdds - x * offsets[level])),
                    charge,
                    Math.abs(offsets[level])));
        }
        Spectrum spectrum = shells.spectrum();
        return new FermiSea(
                shells,
                levels,
                List.of(),
                split,
                split,
                logOdds,
                spectrum.quanta(split).plus(spectrum.zeroPoint()).toDouble() + logOdds / x);
    }

    private static FermiSea dilute(Shells shells, PeriodicBox box, double x, double logOdds) {
        List<FermiSea.Cycle> cycles = new ArrayList<>();
        for (int k = 1; (1 - k) * logOdds < FermiSea.NEGLIGIBLE; k++) {
            double[] sums = wholeSums(box, k * x);
            double factor = (k % 2 == 1 ? 1.0 : -1.0) * shells.spinStates() * Math.exp(k * logOdds);
            cycles.add(new FermiSea.Cycle(k, factor * sums[0], factor * sums[1], factor * sums[2]));
        }
        return new FermiSea(
                shells, List.of(), cycles, 0, 0, logOdds, box.zeroPoint().toDouble() + logOdds / x);
    }

    /** Σ quanta^j·e^(−y·quanta) over the box, axis by axis. Under y = 0.2 an axis is an integral to the last bit. */
    private static double[] wholeSums(PeriodicBox box, double y) {
        double[] product = {1, 0, 0};
        for (Rational part : box.shape().twist()) {
            double t = part.toDouble();
            double[] axis = new double[3];
            if (y < 0.2) {
                double mean = 0.5 / y - t * t;
                axis[0] = Math.sqrt(Math.PI / y) * Math.exp(y * t * t);
                axis[1] = axis[0] * mean;
                axis[2] = axis[0] * (mean * mean + 0.5 / (y * y));
            }
            for (int n = -18; y >= 0.2 && n <= 18; n++) {
                double quanta = n * (n + 2 * t);
                for (int j = 0; j < axis.length; j++) {
                    axis[j] += Math.pow(quanta, j) * Math.exp(-y * quanta);
                }
            }
            product = new double[] {
                product[0] * axis[0],
                product[0] * axis[1] + product[1] * axis[0],
                product[0] * axis[2] + 2 * product[1] * axis[1] + product[2] * axis[0]
            };
        }
        return product;
    }
}
