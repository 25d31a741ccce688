package org.fermitrap.solver;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Shells;

/** Lists the levels of a trap at the chemical potential μ = ε_L − wα, with the high ones as the cycle series. */
final class TrapSea {
    /** The two-point Gauss rule errs by about width⁴/4000 on a block of levels this wide, in units of T. */
    private static final double BLOCK_WIDTH = 1e-3;

    private final List<FermiSea.Level> levels = new ArrayList<>();
    private final List<FermiSea.Cycle> cycles = new ArrayList<>();
    private final Shells shells;
    private final int dimensions;
    private final double x;
    private final long bracket;
    private final double alpha;

    /** The level nearest μ, from which quanta are counted. */
    private final long reference;

    private TrapSea(Shells shells, double x, long bracket, double alpha) {
        this.shells = shells;
        dimensions = ((HarmonicTrap) shells.spectrum()).dimensions();
        this.x = x;
        this.bracket = bracket;
        this.alpha = alpha;
        reference = Math.max(0, alpha > 0.5 ? bracket - 1 : bracket);
    }

    static FermiSea of(Shells shells, double x, long bracket, double alpha) {
        TrapSea sea = new TrapSea(shells, x, bracket, alpha);
        long split = Math.max(0, bracket);
        long seriesStart = Math.max(0, bracket + (long) Math.ceil(1 / x));
        sea.addLevels(Math.max(0, split - 2 - (long) (FermiSea.NEGLIGIBLE / x)), split, -1);
        sea.addLevels(split, seriesStart, 1);
        sea.addCycles(seriesStart);
        return new FermiSea(
                shells,
                sea.levels,
                sea.cycles,
                split,
                sea.reference,
                sea.logOdds((double) sea.reference),
                bracket + sea.dimensions / 2.0 - alpha);
    }

    private double logOdds(double level) {
        return -x * (level - bracket + alpha);
    }

    private double binomial(double top, int count) {
        double product = (double) shells.spinStates();
        for (int i = 0; i < count; i++) {
            product = product * (top - i) / (i + 1);
        }
        return product;
    }

    /** Only one dimension can have millions of levels near μ, and there all have the same number of states. */
    private void addLevels(long from, long to, int charge) {
        long block = dimensions == 1 ? (long) (BLOCK_WIDTH / x) : 0;
        long level = from;
        for (; block > 2 && level + block <= to; level += block) {
            double centre = level + (block - 1) / 2.0;
            double reach = Math.sqrt(((double) block * block - 1) / 12);
            addLevel(centre - reach, block / 2.0, charge);
            addLevel(centre + reach, block / 2.0, charge);
        }
        for (; level < to; level++) {
            addLevel((double) level, 1, charge);
        }
    }

    private void addLevel(double level, double multiplicity, int charge) {
        double states = multiplicity * binomial(level + dimensions - 1, dimensions - 1);
        levels.add(new FermiSea.Level(states, Math.exp(charge * logOdds(level)), charge, charge * (level - reference)));
    }

    /** By Vandermonde's identity the levels from {@code start} are a positive mixture of negative binomials. */
    private void addCycles(long start) {
        int d = dimensions;
        double decay = -logOdds((double) start);
        for (int k = 1; (k - 1) * decay < FermiSea.NEGLIGIBLE; k++) {
            double v = 1 / Math.expm1(k * x);
            double factor = (k % 2 == 1 ? 1 : -1) * Math.exp(-k * decay) * (1 + v);
            double count = 0;
            double quanta = 0;
            double squares = 0;
            for (int j = 0; j < d; j++) {
                double weight = factor * binomial((double) (start + d - 1), d - 1 - j);
                double mean = (double) (start - reference + j) + (j + 1) * v;
                count += weight;
                quanta += weight * mean;
                squares += weight * (mean * mean + (j + 1) * v * (1 + v));
                factor *= v;
            }
            cycles.add(new FermiSea.Cycle(k, count, quanta, squares));
        }
    }
}
