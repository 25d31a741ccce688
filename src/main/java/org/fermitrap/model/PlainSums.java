package org.fermitrap.model;

import java.util.Arrays;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Timing;

/**
 * The sums of {@link Spectrum#sums}, taken level by level.
 *
 * <p>The odds fall away from the edge. So once a level is dropped, it and all beyond it add at most its own odds^k
 * times their total of states·distance^j, and that enters the radius.
 */
final class PlainSums {
    private PlainSums() {}

    /** Over the first {@code count} levels of the range. */
    static Ball[][] of(Spectrum spectrum, LevelRange range, long count, BoltzmannFactor b, int terms, int bits) {
        int size = Math.toIntExact(count);
        Ball[][] weights = new Ball[LevelRange.MOMENTS][size];
        Ball[] odds = new Ball[size];
        Rational previous = spectrum.quanta(range.edge());
        for (int i = 0; i < size; i++) {
            long level = range.edge() + (range.rising() ? i : -i);
            Rational quanta = spectrum.quanta(level);
            Ball distance = Ball.of(quanta.minus(range.origin()).abs(), bits);
            odds[i] = (i == 0 ? range.odds() : odds[i - 1])
                    .times(b.pow(quanta.minus(previous).abs(), bits), bits);
            weights[0][i] = Ball.of(spectrum.states(level));
            for (int j = 1; j < weights.length; j++) {
                weights[j][i] = weights[j - 1][i].times(distance, bits);
            }
            previous = quanta;
        }
        return powerSums(weights, odds, terms, bits);
    }

    private static Ball[][] powerSums(Ball[][] weights, Ball[] odds, int terms, int bits) {
        Ball[][] sums = new Ball[weights.length][terms];
        Ball[] powers = odds.clone();
        Magnitude[] dropped = {Magnitude.ZERO, Magnitude.ZERO, Magnitude.ZERO};
        int kept = odds.length;
        for (int k = 0; k < terms; k++) {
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

    /** The multiplications of {@link #of}: a level m quanta from the edge lasts for about bits/(xm) terms. */
    static double work(Spectrum spectrum, long edge, boolean rising, long count, double x, int terms, int bits) {
        double work = 0;
        for (long from = 0; from < count; from += from / 2 + 1) {
            long level = edge + (rising ? from : -from);
            double distance = Math.abs(spectrum.roughQuanta(level) - spectrum.roughQuanta(edge));
            double lasts = from < 2 ? terms : Math.min(terms, 1 + bits / (x * distance));
            double powering =
                    spectrum.quanta(level).isInteger() ? 10 : Timing.function(bits) / Timing.multiplication(bits);
            work += (double) Math.min(from / 2 + 1, count - from) * (powering + 3 * lasts);
        }
        return work;
    }
}
