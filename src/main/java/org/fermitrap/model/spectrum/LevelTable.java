package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** The lowest levels of a spectrum, listed. An energy is a whole key over a common denominator. */
final class LevelTable {
    /** The quanta of all lower states are kept at every so many levels. */
    private static final int CHECKPOINT = 256;

    private final BigInteger[] keys;
    private final BigInteger denominator;
    private final long[] statesBelow;
    private final double[] quanta;
    private final double[] quantaBelow;
    private final List<BigInteger> checkpoints = new ArrayList<>();

    /** With rising keys, of which only the differences matter. */
    LevelTable(List<BigInteger> rising, long[] states, BigInteger denominator) {
        int size = rising.size();
        this.denominator = denominator;
        keys = new BigInteger[size];
        statesBelow = new long[size + 1];
        quanta = new double[size];
        quantaBelow = new double[size + 1];
        BigInteger sum = BigInteger.ZERO;
        double scale = denominator.doubleValue();
        for (int i = 0; i < size; i++) {
            if (i % CHECKPOINT == 0) {
                checkpoints.add(sum);
            }
            keys[i] = rising.get(i).subtract(rising.get(0));
            quanta[i] =
                    scale < 1e100 ? keys[i].doubleValue() / scale : quanta(i).toDouble();
            statesBelow[i + 1] = Math.addExact(statesBelow[i], states[i]);
            quantaBelow[i + 1] = quantaBelow[i] + states[i] * quanta[i];
            sum = sum.add(keys[i].multiply(BigInteger.valueOf(states[i])));
        }
        checkpoints.add(sum);
    }

    int size() {
        return keys.length;
    }

    Rational quanta(int level) {
        return new Rational(keys[level], denominator);
    }

    double roughQuanta(int level) {
        return quanta[level];
    }

    long statesBelow(int level) {
        return statesBelow[level];
    }

    long states(int level) {
        return statesBelow[level + 1] - statesBelow[level];
    }

    Rational quantaBelow(int level) {
        BigInteger sum = checkpoints.get(level / CHECKPOINT);
        for (int i = level - level % CHECKPOINT; i < level; i++) {
            sum = sum.add(keys[i].multiply(BigInteger.valueOf(states(i))));
        }
        return new Rational(sum, denominator);
    }

    int levelFrom(double least) {
        return (int) Bisection.first(size(), level -> quanta[(int) level] >= least);
    }

    /** As {@link Spectrum#roughLevels}, as far as the table goes. */
    RoughLevels roughLevels(int first, long end, double span, double width) {
        RoughLevels levels = new RoughLevels();
        int last = first >= size()
                ? first
                : (int) Math.min(end, Math.max(Math.min(size(), first + 2), levelFrom(quanta[first] + span)));
        for (int from = first, to; from < last; from = to) {
            to = Math.min(last, Math.max(from + 1, levelFrom(quanta[from] + width)));
            double states = (double) (statesBelow[to] - statesBelow[from]);
            double mean = (quantaBelow[to] - quantaBelow[from]) / states;
            levels.add(states, Math.max(quanta[from], Math.min(quanta[to - 1], mean)));
        }
        return levels;
    }

    static BigInteger commonDenominator(List<Rational> fractions) {
        BigInteger common = BigInteger.ONE;
        for (Rational fraction : fractions) {
            common = common.multiply(fraction.denominator().divide(common.gcd(fraction.denominator())));
            if (common.bitLength() > 2000) {
                throw new Refusal("these numbers have a common denominator of over 600 digits; give fewer digits");
            }
        }
        return common;
    }
}
