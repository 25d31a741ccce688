package org.fermitrap.model.spectrum;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;

/**
 * A spectrum whose energy is a sum over axes. Unless it is cut off, its sum over all states is then a product in closed
 * form, and only the levels near the Fermi level need listing.
 */
abstract class SeparableSpectrum extends TabulatedSpectrum {
    /** Past this many states the rough levels are those of a continuum. */
    private static final double SMOOTH_STATES = 2e4;

    /** A table that has a level with at least these quanta, or all that there are. */
    abstract LevelTable beyond(double quanta);

    /** Σ quanta^j·e^(−kx·quanta) over all states, at [j][k − 1]. */
    abstract Ball[][] whole(Ball x, int terms, int bits);

    /** The multiplications of {@link #whole}. */
    abstract double wholeWork(int terms, double bits);

    /** About the states up to these quanta. */
    abstract double roughStates(double quanta);

    /** About the quanta up to which there are this many states. */
    abstract double roughReach(double states);

    /** About the distinct levels up to these quanta, without listing them. */
    abstract double roughLevelCount(double quanta);

    /** The power of the quanta that the states grow with. */
    abstract double power();

    boolean isEndless() {
        return true;
    }

    @Override
    public long levelFrom(double quanta) {
        return beyond(quanta).levelFrom(quanta);
    }

    @Override
    public long levelBeyond(long states) {
        LevelTable table = beyond(roughReach((double) states));
        while (isEndless() && table.statesBelow(table.size()) <= states) {
            table = through(table.size());
        }
        LevelTable listed = table;
        return Bisection.first(listed.size(), level -> listed.statesBelow((int) level + 1) > states);
    }

    EndlessSums endlessSums() {
        return new EndlessSums(this);
    }

    @Override
    public Ball[][] sums(LevelRange range, BoltzmannFactor b, int terms, int bits) {
        return isEndless() && range.rising()
                ? endlessSums().above(range, b, terms, bits)
                : super.sums(range, b, terms, bits);
    }

    @Override
    public Ball[][] cycleSums(BoltzmannFactor b, int terms, int moments, int bits) {
        return isEndless() ? whole(b.x(), terms, bits) : super.cycleSums(b, terms, moments, bits);
    }

    @Override
    public double sumWork(long edge, boolean rising, double x, int terms, int bits) {
        return isEndless() && rising
                ? endlessSums().work(edge, x, terms, bits)
                : super.sumWork(edge, rising, x, terms, bits);
    }

    @Override
    public double cycleWork(double x, int terms, int moments, int bits) {
        return isEndless() ? wholeWork(terms, bits) : super.cycleWork(x, terms, moments, bits);
    }

    @Override
    public RoughLevels roughLevels(long first, long end, double span, double width) {
        if (!isEndless() || end != ENDLESS) {
            return through(Math.min(end, levelCount()) - 1).roughLevels((int) first, end, span, width);
        }
        double start = roughQuanta(first);
        double next = roughQuanta(first + 1);
        double margin = 16 * power() * ladderStep().orElse(1);
        // With incommensurate axes that margin can hold millions of levels, which are smooth already.
        while (roughLevelCount(next + margin) - roughLevelCount(next) > SMOOTH_STATES) {
            margin /= 2;
        }
        double smooth = Math.max(
                next + margin,
                roughReach(SMOOTH_STATES + 1.3 * statesBelow(first).doubleValue()));
        long listed = Math.max(first + 2, levelFrom(Math.min(start + span, smooth)));
        RoughLevels levels = through(listed).roughLevels((int) first, listed, span, width);
        double counted = statesBelow(listed).doubleValue();
        double step = Math.max(width, span / 2000);
        for (double from = roughQuanta(listed); from < start + span; from += step) {
            double total = Math.max(counted, roughStates(from + step));
            levels.add(total - counted, from + step / 2);
            counted = total;
        }
        return levels;
    }
}
