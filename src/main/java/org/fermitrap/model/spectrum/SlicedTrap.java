package org.fermitrap.model.spectrum;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;

/**
 * A trap with a frequency for each axis, and beads. Beads change the spacing of each axis by its own factor, which
 * depends on the temperature. So it has no levels but the lowest, and gives only the weights of its rings.
 */
record SlicedTrap(Well well) implements TrapSpectrum {
    @Override
    public boolean hasLevels() {
        return false;
    }

    private static <T> T ofLowest(long level, T value) {
        if (level > 0) {
            throw new Refusal("a trap with both an aspect and beads has no fixed levels, which this needs")
                    .onCommandLine("drop --beads");
        }
        return value;
    }

    @Override
    public Rational quanta(long level) {
        return ofLowest(level, Rational.ZERO);
    }

    @Override
    public BigInteger states(long level) {
        return ofLowest(level, BigInteger.ONE);
    }

    /** The whole zero-point energy depends on the temperature, and so is in {@link #shiftingZeroPoint}. */
    @Override
    public Rational zeroPoint() {
        return Rational.ZERO;
    }

    @Override
    public Optional<ModeSpacing> shiftingZeroPoint(Ball x, int bits) {
        return AxisSums.modes(well, x, bits).stream().map(ModeSpacing::half).reduce((a, b) -> a.plus(b, bits));
    }

    @Override
    public Ball[][] cycleSums(BoltzmannFactor b, int terms, int moments, int bits) {
        return AxisSums.of(well, b.x(), terms, bits);
    }

    @Override
    public double cycleWork(double x, int terms, int moments, int bits) {
        return AxisSums.work(well, terms, bits);
    }

    @Override
    public double roughSum(double x) {
        return AxisSums.rough(well, x);
    }

    @Override
    public Rational roughScale() {
        return Collections.min(well.aspect());
    }

    @Override
    public Spaced likeness(double x) {
        double softest = well.roughSpacing(x * ladderStep().orElseThrow());
        List<Rational> aspect = well.aspect().stream()
                .map(part -> Math.min(Limits.ASPECT, Math.max(1, well.roughSpacing(x * part.toDouble()) / softest)))
                .map(ratio -> Rational.of(new BigDecimal(ratio, new MathContext(4))))
                .toList();
        return new Spaced(
                new Well(aspect, Surd.ONE, Rational.ZERO, true, Well.EXACT_TIME, Action.PRIMITIVE, Optional.empty())
                        .spectrum(),
                softest);
    }
}
