package org.fermitrap.arith.word;

import java.math.BigDecimal;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.Rational;

/** Positive numbers digits·10^exponent of at most 18 digits, which are cheap to make and to print. */
public final class ShortDecimals {
    private static final int MOST_DIGITS = 18;

    /** Zero stands for a number that is not of this kind. */
    private final long[] digits;

    private final int[] exponents;

    /** None of them is set. */
    public ShortDecimals(int count) {
        digits = new long[count];
        exponents = new int[count];
    }

    /** Sets one, unless the value is of another kind. A whole number is printed in full, so it must be short too. */
    public void set(int index, BigDecimal value) {
        if (value.signum() > 0 && value.precision() - Math.min(value.scale(), 0) <= MOST_DIGITS) {
            long whole = value.unscaledValue().longValue();
            int exponent = -value.scale();
            for (; exponent > 0; exponent--) {
                whole *= 10;
            }
            for (; exponent < 0 && whole % 10 == 0; exponent++) {
                whole /= 10;
            }
            digits[index] = whole;
            exponents[index] = exponent;
        }
    }

    /** One that is not set has no bound. */
    public WordBalls toBalls() {
        return wholes().multiply(WordFunctions.powersOfTen(exponents));
    }

    private WordBalls wholes() {
        WordBalls wholes = new WordBalls(digits.length);
        for (int i = 0; i < digits.length; i++) {
            wholes.set(WordBalls.SLOTS * i, digits[i], 0, 0, WordBalls.WORD, digits[i] > 0 ? 0 : Double.NaN);
        }
        return wholes;
    }

    /** As {@link Rational#toDecimalString} does. */
    public void print(int index, NumberText line) {
        int count = 0;
        for (long rest = digits[index]; rest > 0; rest /= 10) {
            count++;
        }
        char[] text = new char[count];
        for (long rest = digits[index]; rest > 0; rest /= 10) {
            text[--count] = (char) ('0' + (rest % 10));
        }
        line.append(false, text, exponents[index]);
    }
}
