package org.fermitrap.model.spectrum;

import java.util.Collections;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Recent;
import org.jspecify.annotations.Nullable;

/** A trap with a frequency for each axis, in exact time. A state has Σ aspect·n quanta of Ω. */
final class AnisotropicTrap extends SeparableSpectrum implements TrapSpectrum {
    private static final Recent<List<Rational>, Ladders> LADDERS = new Recent<>(8);

    private final Well well;
    private final Ladders ladders;

    AnisotropicTrap(Well well) {
        this.well = well;
        ladders = LADDERS.get(well.aspect(), Ladders::new);
    }

    @Override
    public Well well() {
        return well;
    }

    @Override
    public Rational zeroPoint() {
        return well.aspect().stream().reduce(Rational.ZERO, Rational::plus).over(Rational.of(2));
    }

    @Override
    public Rational roughScale() {
        return Collections.min(well.aspect());
    }

    @Override
    LevelTable through(long level) {
        return ladders.table().through(level);
    }

    @Override
    LevelTable beyond(double quanta) {
        return ladders.table().beyond(quanta);
    }

    @Override
    Ball[][] whole(Ball x, int terms, int bits) {
        return AxisSums.of(well, x, terms, bits);
    }

    @Override
    double wholeWork(int terms, double bits) {
        return AxisSums.work(well, terms, bits);
    }

    @Override
    public double roughSum(double x) {
        return AxisSums.rough(well, x);
    }

    @Override
    double roughStates(double quanta) {
        return ladders.roughStates(quanta);
    }

    @Override
    double roughReach(double states) {
        double step = ladderStep().orElseThrow();
        return step * Bisection.first(1L << 60, steps -> roughStates(step * steps) >= states);
    }

    @Override
    double roughLevelCount(double quanta) {
        return ladders.roughLevels(quanta);
    }

    @Override
    double power() {
        return well.dimensions();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AnisotropicTrap that && well.equals(that.well);
    }

    @Override
    public int hashCode() {
        return well.hashCode();
    }
}
