package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Recent;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/** Any finite spectrum, given as its energies. Its quantum is the unit that they are listed in. */
public final class ListedSpectrum extends TabulatedSpectrum {
    private static final long MOST_STATES = 1_000_000_000_000L;
    private static final double LARGEST_ENERGY = 1e100;

    /** A sweep asks for the same list at every row. */
    private static final Recent<List<Level>, LevelTable> TABLES = new Recent<>(4);

    /** An energy and its number of states. */
    public record Level(Rational energy, long states) {
        public Level {
            Limits.require("the number of states", states, 1, MOST_STATES);
            double size = energy.abs().toDouble();
            if (size > LARGEST_ENERGY || (energy.signum() != 0 && size < 1 / LARGEST_ENERGY)) {
                throw new Refusal("an energy must be 0, or from 1e-100 to 1e100 in size; use another unit");
            }
        }

        public static Level of(Rational energy, Rational states) {
            return new Level(energy, Limits.require("the number of states", states, 1, MOST_STATES));
        }
    }

    private final List<Level> levels;
    private final Rational unit;
    private final Rational lowest;
    private final LevelTable table;

    /**
     * From levels in any order, which may repeat.
     *
     * @param unit that of their energies, in the energy unit of the results
     */
    public ListedSpectrum(List<Level> levels, Rational unit) {
        Limits.require("the number of listed energies", levels.size(), 1, Limits.LISTED_ENERGIES);
        this.levels = List.copyOf(levels);
        this.unit = unit;
        lowest = levels.stream()
                .map(Level::energy)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        table = TABLES.get(this.levels, ListedSpectrum::tabulate);
    }

    private static LevelTable tabulate(List<Level> levels) {
        BigInteger denominator =
                LevelTable.commonDenominator(levels.stream().map(Level::energy).toList());
        Map<BigInteger, Long> states = new TreeMap<>();
        for (Level level : levels) {
            states.merge(level.energy().times(Rational.of(denominator)).numerator(), level.states(), Long::sum);
        }
        return new LevelTable(
                List.copyOf(states.keySet()),
                states.values().stream().mapToLong(Long::longValue).toArray(),
                denominator);
    }

    @Override
    LevelTable through(long level) {
        return table;
    }

    @Override
    public Optional<Rational> exactQuantum(long particles) {
        return Optional.of(unit);
    }

    @Override
    public long levelCount() {
        return table.size();
    }

    @Override
    public Rational zeroPoint() {
        return lowest;
    }

    @Override
    public Rational roughScale() {
        return table.size() == 1
                ? Rational.ONE
                : Rational.of(quanta(table.size() - 1L)
                        .over(Rational.of(table.size() - 1L))
                        .round(1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListedSpectrum that && unit.equals(that.unit) && levels.equals(that.levels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lowest, unit, table.size());
    }
}
