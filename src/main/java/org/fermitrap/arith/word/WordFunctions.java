package org.fermitrap.arith.word;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;

/**
 * Functions of {@link WordBalls}, which leave their argument as it is. A loop over the points is a method of its own,
 * or the compiler would take up its whole caller.
 */
public final class WordFunctions {
    /** Halving leaves |h| under 2^−SMALLNESS. */
    private static final int SMALLNESS = 8;

    /** The terms past h^16/16! sum to under 2|h|^17/17!, and so to under 2^−183. */
    private static final WordConstant[] TAYLOR = taylor(16, Magnitude.powerOfTwo(-183));

    /** Keeps the exponent of a bounded e^x well within an int. */
    private static final double LARGEST_ARGUMENT = 0x1p28;

    private static final WordConstant TEN = new WordConstant(10);
    private static final WordConstant TENTH = new WordConstant(Ball.of(Rational.of(1, 10), WordBalls.BITS));

    private WordFunctions() {}

    /** 1/k!, with the rest of the series in the radius of the first. */
    private static WordConstant[] taylor(int last, Magnitude rest) {
        WordConstant[] coefficients = new WordConstant[last + 1];
        coefficients[0] = new WordConstant(Ball.ONE.widen(rest));
        for (int k = 1; k <= last; k++) {
            coefficients[k] = new WordConstant(Ball.ONE.over(Ball.of(Binomial.factorial(k)), WordBalls.BITS));
        }
        return coefficients;
    }

    /** For any guess y and δ = 1 − xy, 1/x = y·((1 + δ)(1 + δ²) + δ⁴/(1 − δ)). */
    public static WordBalls inverse(WordBalls x) {
        WordBalls guess = roughInverse(x);
        WordBalls miss = x.copy().multiply(guess).negate().add(WordConstant.ONE);
        WordBalls sum = miss.copy().multiply(miss).add(WordConstant.ONE);
        return withRest(sum.multiply(miss.copy().add(WordConstant.ONE)), miss).multiply(guess);
    }

    private static WordBalls roughInverse(WordBalls x) {
        WordBalls guess = new WordBalls(x.points());
        for (int at = 0; at < x.slots.length; at += WordBalls.SLOTS) {
            guess.set(at, 1 / x.fraction(at), -x.slots[at + WordBalls.EXPONENT]);
        }
        return guess;
    }

    /** Widens a series that stops before δ⁴, and whose coefficients are at most 1. */
    private static WordBalls withRest(WordBalls sum, WordBalls miss) {
        for (int at = 0; at < sum.slots.length; at += WordBalls.SLOTS) {
            double size = miss.upper(at);
            sum.widen(at, size <= 0.5 ? size * size * size * size : Double.POSITIVE_INFINITY, 1);
        }
        return sum;
    }

    public static WordBalls exp(WordBalls x) {
        WordBalls h = x.copy();
        int halvings = halvings(h);
        h.shift(-halvings);
        WordBalls sum = h.filled(TAYLOR[TAYLOR.length - 1]);
        for (int k = TAYLOR.length - 2; k >= 0; k--) {
            sum.multiply(h).add(TAYLOR[k]);
        }
        for (int i = 0; i < halvings; i++) {
            sum.multiply(sum);
        }
        return sum.withinExponent(Integer.MAX_VALUE);
    }

    /** Those that make all small. One that is too large loses its bound instead. */
    private static int halvings(WordBalls x) {
        int halvings = 0;
        for (int at = 0; at < x.slots.length; at += WordBalls.SLOTS) {
            double size = x.upper(at);
            if (size < LARGEST_ARGUMENT) {
                halvings = Math.max(halvings, Math.getExponent(size) + 1 + SMALLNESS);
            } else {
                x.set(at, Double.NaN, 0);
            }
        }
        return halvings;
    }

    /** For any guess y and δ = 1 − x·e^(−y), −ln x = −y + δ + δ²/2 + δ³/3 + …. */
    public static WordBalls log(WordBalls x) {
        WordBalls negated = roughLog(x).negate();
        WordBalls miss = exp(negated).multiply(x).negate().add(WordConstant.ONE);
        WordBalls sum = miss.copy().multiply(TAYLOR[3]).shift(1).add(TAYLOR[2]);
        return withRest(sum.multiply(miss).add(WordConstant.ONE).multiply(miss), miss)
                .add(negated)
                .negate();
    }

    private static WordBalls roughLog(WordBalls x) {
        WordBalls guess = new WordBalls(x.points());
        for (int at = 0; at < x.slots.length; at += WordBalls.SLOTS) {
            guess.set(at, Math.log(x.fraction(at)) + (double) x.slots[at + WordBalls.EXPONENT] * Math.log(2), 0);
        }
        return guess;
    }

    /** ShortNames mostly have the same exponent, and share the work. */
    static WordBalls powersOfTen(int[] exponents) {
        WordBalls powers = new WordBalls(exponents.length);
        for (int point = 0; point < exponents.length; ) {
            WordBalls power =
                    new WordBalls(1).set(exponents[point] < 0 ? TENTH : TEN).raise(Math.abs(exponents[point]));
            point = repeat(power, exponents, point, powers);
        }
        return powers;
    }

    /** Gives the next point that has another exponent. */
    private static int repeat(WordBalls power, int[] exponents, int first, WordBalls powers) {
        int point = first;
        for (; point < exponents.length && exponents[point] == exponents[first]; point++) {
            System.arraycopy(power.slots, 0, powers.slots, WordBalls.SLOTS * point, WordBalls.SLOTS);
        }
        return point;
    }
}
