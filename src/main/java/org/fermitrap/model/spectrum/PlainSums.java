package org.fermitrap.model.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;

/**
 * The sums of {@link Spectrum#sums}, taken level by level.
 *
 * <p>The odds fall away from the edge. So once a level is dropped, it and all beyond it add at most its own odds^k
 * times their total of states·distance^j, and that enters the radius.
 */
final class PlainSums {
    /** Room, in units of T, for the weights of the levels that are not listed. */
    private static final double SPARE_DEPTH = 60;

    private final Spectrum spectrum;
    private final LevelRange range;
    private final BoltzmannFactor b;
    private final int bits;

    PlainSums(Spectrum spectrum, LevelRange range, BoltzmannFactor b, int bits) {
        this.spectrum = spectrum;
        this.range = range;
        this.b = b;
        this.bits = bits;
    }

    /** The levels of a finite range that can matter at this precision. */
    private static long listed(Spectrum spectrum, long edge, boolean rising, double x, int bits) {
        long all = rising ? spectrum.levelCount() - edge : edge + 1;
        if (all <= 3) {
            return all;
        }
        double second = spectrum.roughQuanta(edge + (rising ? 1 : -1));
        double reach = (bits * Math.log(2) + SPARE_DEPTH) / x;
        return Math.max(
                3, rising ? spectrum.levelFrom(second + reach) - edge : edge + 1 - spectrum.levelFrom(second - reach));
    }

    /** Over a finite range. No state that is not listed lies further from the origin than the range's end. */
    Ball[][] overAll(int terms) {
        long count = listed(spectrum, range.edge(), range.rising(), b.x().approximate(), bits);
        long end = range.rising() ? spectrum.levelCount() - 1 : 0;
        List<Magnitude> beyond = new ArrayList<>();
        if (count <= Math.abs(end - range.edge())) {
            Ball distance = Ball.of(spectrum.quanta(end).minus(range.origin()), Long.SIZE);
            Ball states = Ball.of(spectrum.statesBelow(range.rising() ? end + 1 : range.edge() + 1));
            for (int j = 0; j < LevelRange.MOMENTS; j++) {
                beyond.add(states.times(distance.pow(j, Long.SIZE), Long.SIZE).upper());
            }
        }
        return over(count, beyond, 0, terms);
    }

    /**
     * Over the first {@code count} levels, for the terms past {@code skipped}.
     *
     * @param beyond if the range goes on, weights that bound the rest when they are put at the next level
     */
    Ball[][] over(long count, List<Magnitude> beyond, int skipped, int terms) {
        int size = Math.toIntExact(count + (beyond.isEmpty() ? 0 : 1));
        Ball[][] weights = new Ball[LevelRange.MOMENTS][size];
        Ball[] odds = new Ball[size];
        Function<Rational, Ball> powers = b.powers(bits);
        Rational previous = spectrum.quanta(range.edge());
        for (int i = 0; i < size; i++) {
            long level = range.edge() + (range.rising() ? i : -i);
            Rational quanta = spectrum.quanta(level);
            Ball distance = Ball.of(quanta.minus(range.origin()).abs(), bits);
            odds[i] = (i == 0 ? range.odds() : odds[i - 1])
                    .times(powers.apply(quanta.minus(previous).abs()), bits);
            for (int j = 0; j < weights.length; j++) {
                weights[j][i] = i == count
                        ? Ball.ZERO.widen(beyond.get(j))
                        : j == 0 ? Ball.of(spectrum.states(level)) : weights[j - 1][i].times(distance, bits);
            }
            previous = quanta;
        }
        return powerSums(weights, odds, skipped, terms, bits);
    }

    private static Ball[][] powerSums(Ball[][] weights, Ball[] odds, int skipped, int terms, int bits) {
        Ball[][] sums = new Ball[weights.length][terms];
        Ball[] powers =
                Arrays.stream(odds).map(one -> one.pow(skipped + 1L, bits)).toArray(Ball[]::new);
        Magnitude[] dropped = {Magnitude.ZERO, Magnitude.ZERO, Magnitude.ZERO};
        int kept = odds.length;
        for (int k = skipped; k < terms; k++) {
            // The edge may be the origin and add nothing to the higher sums, so the level after it sets the scale.
            while (kept > 2 && isNegligible(weights, dropped, powers, kept - 1, bits)) {
                kept--;
                for (int j = 0; j < weights.length; j++) {
                    dropped[j] = dropped[j].plus(weights[j][kept].upper());
                }
            }
            Ball[] near = Arrays.copyOf(powers, kept);
            Magnitude farthest = kept < odds.length ? powers[kept].upper() : Magnitude.ZERO;
            for (int j = 0; j < weights.length; j++) {
                sums[j][k] = DotProduct.of(near, weights[j], bits).widen(dropped[j].times(farthest));
            }
            for (int i = 0; i <= kept && i < odds.length; i++) {
                powers[i] = powers[i].times(odds[i], bits);
            }
        }
        return sums;
    }

    private static boolean isNegligible(Ball[][] weights, Magnitude[] dropped, Ball[] powers, int index, int bits) {
        for (int j = 0; j < weights.length; j++) {
            Magnitude rest = dropped[j].plus(weights[j][index].upper()).times(powers[index].upper());
            if (!rest.isLessThan(weights[j][1].lower().times(powers[1].lower()).shift(-bits))) {
                return false;
            }
        }
        return true;
    }

    /** The multiplications of {@link #overAll}: a level m quanta from the edge lasts for about bits/(xm) terms. */
    static double work(Spectrum spectrum, long edge, boolean rising, double x, int terms, int bits) {
        long count = listed(spectrum, edge, rising, x, bits);
        double work = 0;
        for (long from = 0; from < count; from += from / 2 + 1) {
            long level = edge + (rising ? from : -from);
            double distance = Math.abs(spectrum.roughQuanta(level) - spectrum.roughQuanta(edge));
            double lasts = from < 2 ? terms : Math.min(terms, 1 + bits / (x * distance));
            double powering =
                    spectrum.quanta(level).isInteger() ? 10 : BallCosts.function(bits) / BallCosts.multiplication(bits);
            work += (double) Math.min(from / 2 + 1, count - from) * (powering + 3 * lasts);
        }
        return work;
    }
}
