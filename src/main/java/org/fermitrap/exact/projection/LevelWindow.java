package org.fermitrap.exact.projection;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Timing;
import org.fermitrap.exact.route.RoughSaddlePoint;
import org.fermitrap.model.Shells;

/**
 * Which levels the generating function takes one by one. Levels from {@code centre} up hold particles and those below
 * it holes; outside [low, high) the odds of either are small enough for the cycle series.
 *
 * @param logOdds ln of the odds of a particle in one state of the centre level
 * @param terms of the cycle series
 */
record LevelWindow(Shells shells, long centre, double logOdds, long low, long high, int terms) {
    /** Real multiplications for one node: per level (besides 4 per dimension), and per term of the series. */
    private static final int LEVEL_WORK = 16;

    private static final int TERM_WORK = 8;

    /** The cheapest window whose series is cut at about 2^(−bits). */
    static LevelWindow of(Shells shells, RoughSaddlePoint saddle, double x, int bits) {
        // The level at μ of an open shell, and the one above the gap of a closed one, so that R is small and exact.
        long centre = Math.max(0, saddle.level() + (long) Math.ceil(saddle.logRatio() / x - 0.25));
        double logOdds = saddle.logRatio() + x * (saddle.level() - centre);
        double depth = bits * Math.log(2);
        double margin = Math.sqrt(depth * x * TERM_WORK / (LEVEL_WORK + 4 * shells.dimensions()));
        long high = centre + Math.max(0, (long) Math.ceil((logOdds + margin) / x));
        long low = Math.max(0, centre - Math.max(0, (long) Math.ceil((margin - logOdds) / x) - 1));
        double decay = x * (high - centre) - logOdds;
        if (low > 0) {
            decay = Math.min(decay, x * (centre - low + 1) + logOdds);
        }
        int terms = (int) Math.ceil((depth + Math.log1p(depth / decay) + 2 * Math.log1p(1 / decay)) / decay);
        return new LevelWindow(shells, centre, logOdds, low, high, terms);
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
        return shells.statesBelow(high + 1).bitLength() + Integer.SIZE - Integer.numberOfLeadingZeros(size() + terms);
    }

    /** Real multiplications to evaluate one node. */
    double nodeWork(int bits) {
        int d = shells.dimensions();
        double powers = size() == 0 ? 0 : (2.0 + d) * shells.states(high).bitLength();
        return (double) size() * (LEVEL_WORK + 4 * d) + (double) terms * TERM_WORK + powers + 100 + 8 * Math.sqrt(bits);
    }

    /** Real multiplications to prepare the levels and the series. */
    double setUpWork() {
        return 20.0 * size() + (low > 0 ? 3 : 1) * (20.0 + 4 * shells.dimensions()) * terms;
    }

    double bytes(int bits) {
        return (12.0 * size() + 16.0 * terms) * Timing.bytes(bits);
    }
}
