package org.fermitrap.solver;

import java.math.BigInteger;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.Shells;

/**
 * The grand-canonical gas at one chemical potential.
 *
 * <p>Levels under {@code split} are counted by their holes and the others by their particles. That keeps the sums
 * small, and fixes μ at a cold closed shell, where N itself no longer depends on it within a double.
 *
 * @param reference the level from which quanta are counted
 * @param logOdds of a particle in one of its states
 * @param chemicalPotential μ in units of w
 */
record FermiSea(
        Shells shells,
        List<Level> levels,
        List<Cycle> cycles,
        long split,
        long reference,
        double logOdds,
        double chemicalPotential) {
    /** Odds below e^(−this) do not reach the last bit of any sum. */
    static final double NEGLIGIBLE = 50;

    /**
     * States with equal odds.
     *
     * @param charge 1 for particles, −1 for holes
     * @param quanta what one particle or hole adds to the energy
     */
    record Level(double states, double odds, int charge, double quanta) {}

    /** Term k of the paper's cycle series for the high levels: (−1)^(k−1) Σ g·t^k times 1, quanta and quanta². */
    record Cycle(int length, double count, double quanta, double squares) {}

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
        return BigInteger.valueOf(particles).subtract(shells.statesBelow(split)).doubleValue();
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
        return shells.quanta(reference, particles)
                .plus(shells.spectrum().zeroPoint().times(Rational.of(particles)))
                .toDouble();
    }

    double meanQuanta() {
        return sum(level -> level.quanta() * level.odds() / (1 + level.odds()), Cycle::quanta);
    }

    /** ln(Ξ(u)/u^N) + x·{@link #baseEnergy}. */
    double logSaddle(long particles) {
        return sum(level -> Math.log1p(level.odds()), cycle -> cycle.count() / cycle.length())
                - surplus(particles) * logOdds;
    }
}
