package org.fermitrap.exact.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.arith.word.ShortDecimals;
import org.fermitrap.arith.word.WordBalls;
import org.fermitrap.arith.word.WordConstant;
import org.fermitrap.arith.word.WordFunctions;
import org.fermitrap.arith.word.WordRounding;
import org.fermitrap.arith.word.WordSeries;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.work.Cost;

/**
 * The paper's route in {@link WordBalls}, for many temperatures of one model. It is a first try: a point whose digits
 * it cannot decide is left to the routes that can raise their precision.
 */
public final class WordSweep {
    /** Past this, what the sums lose would leave many points undecided. */
    private static final int MOST_DIGITS = 36;

    /** What is usually left of the 180 bits, less those that decide a rounding. */
    private static final int USUAL_BITS = 140;

    /** Blocks of z_N are left out only this far below the last digit, since the variance is a difference of squares. */
    private static final int SPARE_BITS = 40;

    private final List<Quantity> quantities;
    private final int digits;
    private final int particles;
    private final int terms;
    private final WordSeries[] series;
    private final boolean needsLogarithm;
    private final int dimensions;
    private final WordConstant species;
    private final WordConstant ground;
    private final WordConstant quantum;

    /** x is this times β, or this over any other temperature. */
    private final WordConstant spacing;

    private final boolean ofBeta;

    /**
     * For the temperatures that are given in the same way as that of {@code sample}.
     *
     * @param typed the sample's temperature, in the unit that the others will have
     * @param moments of the quanta, as far as the quantities need them
     */
    public WordSweep(
            Expansion expansion, Point sample, Rational typed, List<Quantity> quantities, int digits, int moments) {
        Model model = sample.model();
        int bits = WordBalls.BITS + 8;
        this.quantities = quantities;
        this.digits = digits;
        particles = expansion.z().particles();
        terms = expansion.length();
        series = new WordSeries[moments + 1];
        Arrays.setAll(series, expansion::wordSeries);
        needsLogarithm = quantities.contains(Quantity.Z) || quantities.stream().anyMatch(Quantity::needsLogarithm);
        dimensions = expansion.z().dimensions();
        species = new WordConstant(model.populations().species());
        ground = new WordConstant(Ball.of(
                Rational.of((long) expansion.polynomial().lowest()
                                * model.populations().species())
                        .plus(model.zeroPoint()),
                bits));
        quantum = new WordConstant(model.quantum(bits));
        ofBeta = sample.bath().scale() == GivenTemperature.Scale.BETA;
        spacing = new WordConstant(ThermalScales.betaW(sample, bits)
                .times(Ball.of(ofBeta ? Rational.ONE.over(typed) : typed, bits), bits));
    }

    /** Whether it can treat a trap that has a z_N, at temperatures like this one. */
    public static boolean applies(Point sample, List<Quantity> quantities, int digits) {
        Model model = sample.model();
        return digits <= MOST_DIGITS
                && !sample.bath().isZero()
                && sample.bath().scale() != GivenTemperature.Scale.BOLTZMANN_FACTOR
                && !model.hasBeads()
                && !model.hasCentreOfMassFactor()
                && model.populations().distinct().size() == 1
                && quantities.stream().noneMatch(quantity -> quantity.isGrandCanonical() || quantity.isSpatial());
    }

    /** Whether the words are likely to be enough here. In a cold gas S is of order b, and comes from 1 + b. */
    public static boolean reaches(Point point, List<Quantity> quantities, int digits) {
        double lost = quantities.contains(Quantity.S) ? point.spacing() / Math.log(2) : 0;
        if (quantities.contains(Quantity.Z)) {
            lost = Math.max(
                    lost,
                    Math.log(point.spacing() * Math.pow((double) point.model().particles(), 2)) / Math.log(2));
        }
        return point.bath().isZero() || Rounding.bitsFor(digits) + lost < USUAL_BITS;
    }

    /** Of one point, among so many that share z_N. */
    public static Cost cost(Expansion expansion, int uses, int moments) {
        double terms = Math.min(expansion.length(), 8 * Math.pow(expansion.z().particles(), 1.5));
        return new Cost(
                expansion.cost().seconds() / uses
                        + 2e-6
                        + (moments + 1) * (4e-8 * expansion.z().particles() + 4e-9 * terms),
                expansion.cost().bytes());
    }

    /** For each quantity, its digits at these temperatures. */
    public List<WordRounding> round(ShortDecimals temperatures) {

        WordBalls given = temperatures.toBalls();
        WordBalls x = (ofBeta ? given : WordFunctions.inverse(given)).multiply(spacing);
        WordBalls b = WordFunctions.exp(x.copy().negate());
        WordBalls[] cumulants = cumulants(b, oscillators(b));
        List<WordRounding> columns = new ArrayList<>();
        for (Quantity quantity : quantities) {
            columns.add(new WordRounding(value(quantity, x, cumulants), digits));
        }
        return columns;
    }

    private WordBalls value(Quantity quantity, WordBalls x, WordBalls[] cumulants) {
        return switch (quantity) {
            case U -> cumulants[1].copy().add(ground).multiply(quantum);
            case K, V -> value(Quantity.U, x, cumulants).shift(-1);
            case LN_Z -> x.copy().multiply(ground).negate().add(cumulants[0]);
            case Z -> WordFunctions.exp(value(Quantity.LN_Z, x, cumulants));
            case F ->
                WordFunctions.inverse(x)
                        .multiply(cumulants[0])
                        .negate()
                        .add(ground)
                        .multiply(quantum);
            case S -> x.copy().multiply(cumulants[1]).add(cumulants[0]);
            case C -> x.copy().multiply(x).multiply(cumulants[2]);
            case MU, F0, UGC, R2, W2, SUPERFLUID ->
                throw new IllegalArgumentException(quantity + " does not come from z_N");
        };
    }

    /** G = Π(1 − b^j), then G·Σ j·b^j/(1 − b^j), and if it is needed G²·Σ j²·b^j/(1 − b^j)². */
    private WordBalls[] oscillators(WordBalls b) {
        WordBalls gaps = b.filled(WordConstant.ONE);
        WordBalls first = b.filled(WordConstant.ZERO);
        WordBalls second = first.copy();
        WordBalls negatedPower = gaps.copy().negate();
        WordBalls gap = b.copy();
        WordBalls term = b.copy();
        for (int j = 1; j <= particles; j++) {
            gap.set(negatedPower.multiply(b)).add(WordConstant.ONE);
            first.multiply(gap).add(term.set(negatedPower).multiply(gaps).multiply(new WordConstant(-j)));
            if (series.length > 2) {
                second.multiply(gap).multiply(gap).add(term.multiply(gaps).multiply(new WordConstant(j)));
            }
            gaps.multiply(gap);
        }
        return new WordBalls[] {gaps, first, second};
    }

    /** ln of the weight, and the mean and the variance of the quanta above the ground, as far as they are needed. */
    private WordBalls[] cumulants(WordBalls b, WordBalls[] oscillators) {
        WordSeries.Powers powers = new WordSeries.Powers(b, terms);
        int bits = Rounding.bitsFor(digits) + SPARE_BITS;
        WordBalls z = series[0].at(powers, bits);
        WordBalls overBoth = WordFunctions.inverse(z.copy().multiply(oscillators[0]));
        WordBalls overGaps = z.copy().multiply(overBoth);
        WordBalls overZ = overBoth.multiply(oscillators[0]);
        WordBalls[] cumulants = new WordBalls[series.length];
        if (series.length > 1) {
            WordBalls mean = series[1].at(powers, bits).multiply(overZ);
            cumulants[1] = oscillators[1]
                    .multiply(overGaps)
                    .multiply(new WordConstant(dimensions))
                    .add(mean)
                    .multiply(species);
            if (series.length > 2) {
                WordBalls variance = series[2]
                        .at(powers, bits)
                        .multiply(overZ)
                        .add(mean.multiply(mean).negate());
                cumulants[2] = oscillators[2]
                        .multiply(overGaps)
                        .multiply(overGaps)
                        .multiply(new WordConstant(dimensions))
                        .add(variance)
                        .multiply(species);
            }
        }
        if (needsLogarithm) {
            cumulants[0] =
                    WordFunctions.log(z.multiply(overGaps.raise(dimensions))).multiply(species);
        }
        return cumulants;
    }
}
