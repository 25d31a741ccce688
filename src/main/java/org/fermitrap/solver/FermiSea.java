package org.fermitrap.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.fermitrap.model.HarmonicTrap;
import org.fermitrap.model.Shells;

/**
 * The grand-canonical gas at the chemical potential μ = ε_L − wα.
 *
 * <p>Levels under L are counted by their holes and the others by their particles. That keeps the sums small, and fixes
 * μ at a cold closed shell, where N itself no longer depends on it within a double.
 */
final class FermiSea {
    /** Odds below e^(−this) do not reach the last bit of any sum. */
    private static final double NEGLIGIBLE = 50;
    /** The two-point Gauss rule errs by about width⁴/4000 on a block of levels this wide, in units of T. */
    private static final double BLOCK_WIDTH = 1e-3;

    /**
     * States with equal odds.
     *
     * @param charge 1 for particles, −1 for holes
     * @param quanta what one particle or hole adds to the energy
     */
    record Level(double states, double odds, int charge, double quanta) {}

    /** Term k of the paper's cycle series for the high levels: (−1)^(k−1) Σ g·t^k times 1, quanta and quanta². */
    record Cycle(int length, double count, double quanta, double squares) {}

    private final List<Level> levels = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private final Shells shells;
    private final int dimensions;
    private final double x;
    private final long bracket;
    private final double alpha;
    /** The level nearest μ, from which quanta are counted. */
    private final long reference;

    FermiSea(Shells shells, double x, long bracket, double alpha) {
        this.shells = shells;
        dimensions = HarmonicTrap.of(shells.spectrum()).dimensions();
        this.x = x;
        this.bracket = bracket;
        this.alpha = alpha;
        reference = Math.max(0, alpha > 0.5 ? bracket - 1 : bracket);
        long split = Math.max(0, bracket);
        long seriesStart = Math.max(0, bracket + (long) Math.ceil(1 / x));
        addLevels(Math.max(0, split - 2 - (long) (NEGLIGIBLE / x)), split, -1);
        addLevels(split, seriesStart, 1);
        addCycles(seriesStart);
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
        levels.add(new Level(states, Math.exp(charge * logOdds(level)), charge, charge * (level - reference)));
    }

    /** By Vandermonde's identity the levels from {@code start} are a positive mixture of negative binomials. */
    private void addCycles(long start) {
        int d = dimensions;
        double decay = -logOdds((double) start);
        for (int k = 1; (k - 1) * decay < NEGLIGIBLE; k++) {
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
            cycles.add(new Cycle(k, count, quanta, squares));
        }
    }

    List<Level> levels() {
        return levels;
    }

    List<Cycle> cycles() {
        return cycles;
    }

    private double sum(ToDoubleFunction<Level> perState, ToDoubleFunction<Cycle> perCycle) {
        Sum sum = Sum.create();
        for (Level level : levels) {
            sum.add(level.states() * perState.applyAsDouble(level));
        }
        for (Cycle cycle : cycles) {
            sum.add(perCycle.applyAsDouble(cycle));
        }
        return sum.getAsDouble();
    }

    /** The particles minus the holes that N fermions amount to. */
    double surplus(long particles) {
        return BigInteger.valueOf(particles)
                .subtract(shells.statesBelow(Math.max(0, bracket)))
                .doubleValue();
    }

    /** Σ n_ν − N. */
    double excess(long particles) {
        return sum(level -> level.charge() * level.odds() / (1 + level.odds()), Cycle::count) - surplus(particles);
    }

    double countVariance() {
        return sum(level -> level.odds() / Math.pow(1 + level.odds(), 2), cycle -> cycle.length() * cycle.count());
    }

    /** The energy from which all others here are counted, in units of w. */
    double baseEnergy(long particles) {
        return shells.quanta(reference, particles).numerator().doubleValue() + dimensions * (particles / 2.0);
    }

    double meanQuanta() {
        return sum(level -> level.quanta() * level.odds() / (1 + level.odds()), Cycle::quanta);
    }

    /** ln(Ξ(u)/u^N) + x·{@link #baseEnergy}. */
    double logSaddle(long particles) {
        return sum(level -> Math.log1p(level.odds()), cycle -> cycle.count() / cycle.length())
                - surplus(particles) * logOdds((double) reference);
    }

    /** μ in units of w. */
    double chemicalPotential() {
        return bracket + dimensions / 2.0 - alpha;
    }
}
