package org.fermitrap.exact.projection;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.RoughSaddlePoint;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * Which levels the generating function takes one by one. Levels from {@code centre} up hold particles and those below
 * it holes; outside [low, high) the odds of either are small enough for the cycle series.
 *
 * @param logOdds ln of the odds of a particle in one state of the centre level
 * @param terms of the cycle series
 */
record LevelWindow(Shells shells, long centre, double logOdds, long low, long high, int terms) {
    /** Real multiplications for one node: per level (besides its power), and per term of the series. */
    private static final int LEVEL_WORK = 16;

    private static final int TERM_WORK = 8;

    /** The spacing of the levels at the centre is judged from this many, and may belie that of the rest. */
    private static final int SAMPLED_LEVELS = 32;

    private static final double LEAST_MARGIN = 1e-3;

    /** The cheapest window whose series is cut at about 2^(−bits). */
    static LevelWindow of(Shells shells, RoughSaddlePoint saddle, double x, int bits) {
        Spectrum spectrum = shells.spectrum();
        long centre = centre(spectrum, spectrum.roughQuanta(saddle.level()) + saddle.logRatio() / x);
        double origin = spectrum.roughQuanta(centre);
        double logOdds = saddle.logRatio() + x * (spectrum.roughQuanta(saddle.level()) - origin);
        double depth = bits * Math.log(2);
        long sampled = Math.min(spectrum.levelCount() - 1, centre + SAMPLED_LEVELS);
        double spacing = sampled == centre ? 1 : x * (spectrum.roughQuanta(sampled) - origin) / (sampled - centre);
        double margin = Math.max(LEAST_MARGIN, Math.sqrt(depth * spacing * TERM_WORK / levelWork(spectrum, centre)));
        long high = Math.max(centre, spectrum.levelFrom(origin + (logOdds + margin) / x));
        long low = Math.min(centre, spectrum.levelFrom(Math.nextUp(origin + (logOdds - margin) / x)));
        double decay = high == spectrum.levelCount() ? 2 * depth : x * (spectrum.roughQuanta(high) - origin) - logOdds;
        if (low > 0) {
            decay = Math.min(decay, x * (origin - spectrum.roughQuanta(low - 1)) + logOdds);
        }
        int terms = (int) Math.ceil((depth + Math.log1p(depth / decay) + 2 * Math.log1p(1 / decay)) / decay);
        return new LevelWindow(shells, centre, logOdds, low, high, terms);
    }

    /** The level at μ of an open shell, and the one above the gap of a closed one, so that R is small and exact. */
    private static long centre(Spectrum spectrum, double mu) {
        long above = spectrum.levelFrom(mu);
        boolean nearLower = above == spectrum.levelCount()
                || (above > 0 && 4 * mu <= 3 * spectrum.roughQuanta(above - 1) + spectrum.roughQuanta(above));
        return nearLower ? above - 1 : above;
    }

    /** Raising a level's factor to its states takes one product for each difference, or else for each set bit. */
    private static double levelWork(Spectrum spectrum, long level) {
        int differences = spectrum.stateDifferences(level).size();
        return LEVEL_WORK
                + (differences > 0
                        ? 4 * differences
                        : 2 + 2 * spectrum.states(level).bitLength());
    }

    /** The quanta from the centre up to a level. */
    Rational offset(long level) {
        return shells.spectrum().quanta(level).minus(shells.spectrum().quanta(centre));
    }

    int size() {
        return (int) (high - low);
    }

    /** An exact number near e^logOdds. */
    Ball odds() {
        long octaves = (long) (logOdds / Math.log(2));
        return Ball.of(StrictMath.exp(logOdds - octaves * Math.log(2))).shift(octaves);
    }

    /** R: the particles minus the holes. */
    long surplus(long particles) {
        return particles - shells.statesBelow(centre).longValueExact();
    }

    /** Bits that rounding takes: an error in one factor is raised to the power of its level's states. */
    int roundingBits() {
        return shells.statesBelow(Math.min(high + 1, shells.spectrum().levelCount()))
                        .bitLength()
                + Integer.SIZE
                - Integer.numberOfLeadingZeros(size() + terms);
    }

    /** Real multiplications to evaluate one node. */
    double nodeWork(int bits) {
        double levelWork = levelWork(shells.spectrum(), centre);
        double powers =
                size() == 0 ? 0 : (levelWork / 4 - 2) * shells.states(high - 1).bitLength();
        return size() * levelWork + (double) terms * TERM_WORK + powers + 100 + 8 * Math.sqrt(bits);
    }

    /** Real multiplications to prepare the levels and the series. */
    double setUpWork(double x, int bits) {
        Spectrum spectrum = shells.spectrum();
        return 20.0 * size()
                + (high < spectrum.levelCount() ? spectrum.sumWork(high, true, x, terms, bits) : 0)
                + (low > 0 ? spectrum.sumWork(low - 1, false, x, terms, bits) : 0);
    }

    double bytes(int bits) {
        return (12.0 * size() + 16.0 * terms) * BallCosts.bytes(bits);
    }
}
