package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.limits.Coldness;
import org.fermitrap.work.Refusal;

/**
 * The energies of one particle, which is all that the routes know of a system.
 *
 * <p>Levels are numbered from 0 in rising order, and count no spin. Level ν has the energy w·(zeroPoint + quanta(ν)).
 * A finite spectrum needs only the abstract methods. An endless one must also replace those that run to its end.
 * Methods that give doubles only choose parameters, and no digit depends on them.
 */
public interface Spectrum {
    /** The {@link #levelCount} of a spectrum that has no top. */
    long ENDLESS = Long.MAX_VALUE;

    /** The quantum w, if it is a fraction. It may depend on how many particles there are. */
    Optional<Rational> exactQuantum(long particles);

    long levelCount();

    /** The lowest energy, in quanta. */
    Rational zeroPoint();

    /** The energy of a level above the lowest. */
    Rational quanta(long level);

    BigInteger states(long level);

    /** Refuses a number of particles that the system cannot hold together. */
    default void requireHolds(long particles) {}

    /** w. */
    default Ball quantum(long particles, int bits) {
        return Ball.of(exactQuantum(particles).orElseThrow(), bits);
    }

    /** factor·w as a double, which neither alone need fit. */
    default double quantumTimes(Rational factor, long particles) {
        return factor.times(exactQuantum(particles).orElseThrow()).toDouble();
    }

    /** The quantum over T, with its derivatives in β. */
    default ModeSpacing spacing(Ball betaW, int bits) {
        return ModeSpacing.exact(betaW);
    }

    default double roughSpacing(double betaW) {
        return betaW;
    }

    /** If not, it refuses every question about a level but the lowest, and only the recurrence can treat it. */
    default boolean hasLevels() {
        return true;
    }

    /** A further zero-point energy over T, which is no fixed number of quanta. */
    default Optional<ModeSpacing> shiftingZeroPoint(Ball x, int bits) {
        return Optional.empty();
    }

    /** The Boltzmann factor of one particle in the lowest level. */
    default Ball lowestWeight(BoltzmannFactor b, int bits) {
        Ball fixed = b.pow(zeroPoint(), bits);
        return shiftingZeroPoint(b.x(), bits + Long.SIZE)
                .map(more -> fixed.times(Exponential.exp(more.x().negate(), bits), bits))
                .orElse(fixed);
    }

    /** A spectrum, with its quantum over T. */
    record Spaced(Spectrum spectrum, double x) {}

    /** One that has levels, and about the same weights at this temperature, to choose parameters by. */
    default Spaced likeness(double x) {
        return new Spaced(this, x);
    }

    /** If every state has another this many quanta above it, that step. No gas then has a wider gap. */
    default OptionalDouble ladderStep() {
        return OptionalDouble.empty();
    }

    /** The states of all lower levels. */
    default BigInteger statesBelow(long level) {
        return LongStream.range(0, level).mapToObj(this::states).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The quanta of all states of the lower levels. */
    default Rational quantaBelow(long level) {
        return LongStream.range(0, level)
                .mapToObj(lower -> quanta(lower).times(Rational.of(states(lower))))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** The lowest level that, with those below it, has more states than this; past the top if none has. */
    default long levelBeyond(long states) {
        BigInteger count = BigInteger.valueOf(states);
        return Bisection.first(levelCount(), level -> statesBelow(level + 1).compareTo(count) > 0);
    }

    /** Where the states are a polynomial in the level, its forward differences from this level on; else none. */
    default List<BigInteger> stateDifferences(long level) {
        return List.of();
    }

    /** At [j][k − 1], for k up to {@code terms}: Σ states·distance^j·odds^k over a range. */
    default Ball[][] sums(LevelRange range, BoltzmannFactor b, int terms, int bits) {
        return new PlainSums(this, range, b, bits).overAll(terms);
    }

    /** The {@link #sums} of all levels, of which those past j = {@code moments} may be left out. */
    default Ball[][] cycleSums(BoltzmannFactor b, int terms, int moments, int bits) {
        return sums(LevelRange.ALL, b, terms, bits);
    }

    /** The multiplications that {@link #sums} takes from this edge. */
    default double sumWork(long edge, boolean rising, double x, int terms, int bits) {
        return PlainSums.work(this, edge, rising, x, terms, bits);
    }

    /** The multiplications that {@link #cycleSums} takes. */
    default double cycleWork(double x, int terms, int moments, int bits) {
        return sumWork(0, true, x, terms, bits);
    }

    default double roughQuanta(long level) {
        return quanta(level).toDouble();
    }

    /** The lowest level with at least these quanta; past the top if none has. */
    default long levelFrom(double quanta) {
        return Bisection.first(levelCount(), level -> roughQuanta(level) >= quanta);
    }

    /**
     * The levels from {@code first} and below {@code end}. Those more than {@code span} quanta above the first may be
     * left out, and those within {@code width} of each other merged.
     */
    default RoughLevels roughLevels(long first, long end, double span, double width) {
        RoughLevels levels = new RoughLevels();
        double last = roughQuanta(first) + span;
        for (long level = first; level < Math.min(end, levelCount()) && roughQuanta(level) <= last; level++) {
            levels.merge(states(level).doubleValue(), roughQuanta(level), width);
        }
        return levels;
    }

    /** Σ states·e^(−x·quanta). */
    default double roughSum(double x) {
        return roughLevels(0, ENDLESS, 50 / x, 0.1 / x).sum(quanta -> StrictMath.exp(-x * quanta));
    }

    /** K/U: the share of the energy that is kinetic. It follows from how the levels scale with the mass. */
    default Rational kineticShare() {
        throw new Refusal("bare energies have no kinetic and potential parts").onCommandLine("drop K and V from -q");
    }

    /**
     * What equipartition gives one particle, where its true values differ from that by less than any power of x.
     *
     * @param heat C and βU
     * @param side the sign of the true C less this. βU lies on the other side.
     */
    record Equipartition(Rational heat, int side) {}

    default Optional<Equipartition> equipartition(double x) {
        return Optional.empty();
    }

    /** About the quanta between two low levels, to lay a scan of temperatures out by. */
    default Rational roughScale() {
        return Rational.ONE;
    }

    /** The temperatures that are allowed. Past these, exponents would leave their range. */
    default Coldness coldness() {
        double lowest = zeroPoint().toDouble();
        double size = Math.max(Math.abs(lowest), Math.abs(lowest + roughQuanta(levelCount() - 1)));
        return new Coldness("beta times the largest energy", size == 0 ? 1 : size, -12, 9);
    }
}
