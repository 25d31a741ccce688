package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;

/** An isotropic trap. Level ν has ν quanta of w above a zero point of d/2, and beads only change their spacing. */
public record HarmonicTrap(Well well) implements TrapSpectrum {
    /** With Ω = 1 and no pair force. */
    public static HarmonicTrap of(int dimensions) {
        return new HarmonicTrap(Well.of(dimensions));
    }

    public int dimensions() {
        return well.dimensions();
    }

    @Override
    public ModeSpacing spacing(Ball betaW, int bits) {
        return ModeSpacing.of(betaW, well, bits);
    }

    @Override
    public double roughSpacing(double betaW) {
        return well.roughSpacing(betaW);
    }

    @Override
    public OptionalDouble ladderStep() {
        return OptionalDouble.of(1);
    }

    @Override
    public Rational zeroPoint() {
        return Rational.of(dimensions(), 2);
    }

    @Override
    public Rational quanta(long level) {
        return Rational.of(level);
    }

    /** A polynomial in the level, which is continued to negative ones. */
    @Override
    public BigInteger states(long level) {
        return Binomial.of(level + dimensions() - 1, dimensions() - 1L);
    }

    @Override
    public BigInteger statesBelow(long level) {
        return Binomial.of(level + dimensions() - 1, dimensions());
    }

    @Override
    public Rational quantaBelow(long level) {
        return Rational.of(
                Binomial.of(level + dimensions() - 1, dimensions() + 1L).multiply(BigInteger.valueOf(dimensions())));
    }

    @Override
    public long levelBeyond(long states) {
        BigInteger count = BigInteger.valueOf(states);
        // ν^d/d! ≤ statesBelow(ν) < (ν + d)^d/d! puts the answer within d of the root; integers settle it.
        double root = Math.pow(Binomial.factorial(dimensions()).doubleValue() * states, 1.0 / dimensions());
        long level = dimensions() == 1 ? states : (long) root + 1;
        while (statesBelow(level).compareTo(count) > 0) {
            level--;
        }
        return level;
    }

    @Override
    public List<BigInteger> stateDifferences(long level) {
        List<BigInteger> differences = new ArrayList<>();
        for (int order = 0; order < dimensions(); order++) {
            differences.add(Binomial.of(level + dimensions() - 1, dimensions() - 1L - order));
        }
        return differences;
    }

    @Override
    public Ball[][] sums(LevelRange range, BoltzmannFactor b, int terms, int bits) {
        return new TrapSums(this, b.b(), terms, bits).over(range);
    }

    @Override
    public Ball[][] cycleSums(BoltzmannFactor b, int terms, int moments, int bits) {
        return new TrapSums(this, b.b(), terms, bits).overAll(moments);
    }

    @Override
    public double sumWork(long edge, boolean rising, double x, int terms, int bits) {
        return (rising ? 1 : 2) * (20.0 + 4 * dimensions()) * terms;
    }

    @Override
    public double cycleWork(double x, int terms, int moments, int bits) {
        return Math.min(terms, 1 + bits * Math.log(2) / x) * (12 + 4 * moments);
    }

    @Override
    public double roughQuanta(long level) {
        return (double) level;
    }

    @Override
    public long levelFrom(double quanta) {
        return Math.max(0, (long) Math.ceil(quanta));
    }

    @Override
    public RoughLevels roughLevels(long first, long end, double span, double width) {
        RoughLevels levels = new RoughLevels();
        long step = Math.max(1, (long) width);
        long last = Math.min(end, first + 2 + (long) span);
        for (long from = first; from < last; from += step) {
            long to = Math.min(last, from + step);
            double states = roughBinomial(to, dimensions()) - roughBinomial(from, dimensions());
            double quanta =
                    dimensions() * (roughBinomial(to, dimensions() + 1) - roughBinomial(from, dimensions() + 1));
            levels.add(states, step == 1 ? (double) from : quanta / states);
        }
        return levels;
    }

    /** C(level + d − 1, count). */
    private double roughBinomial(long level, int count) {
        double product = 1;
        for (int i = 0; i < count; i++) {
            product = product * (level + dimensions() - 1 - i) / (i + 1);
        }
        return product;
    }

    @Override
    public double roughSum(double x) {
        return x > 40 ? 1 : StrictMath.pow(-StrictMath.expm1(-x), -dimensions());
    }
}
