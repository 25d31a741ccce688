package org.fermitrap.arith.word;

import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.Rounding;

/** Prints each of some {@link WordBalls} on whose digits all its points agree. One thread at a time may use it. */
public final class WordRounding {

    /** Just below a power of ten the digits are ten times finer, and a radius must stay under half of one of those. */
    private static final double WIDEST = 1.0 / 32;

    /** Each value times ten to its power, which brings it to about a hundredth or a tenth. */
    private final WordBalls fractions;

    private final int[] powers;
    private final char[] digits;

    public WordRounding(WordBalls values, int significant) {
        digits = new char[significant];
        powers = powers(values);
        fractions = WordFunctions.powersOfTen(powers).multiply(values).reframe(0);
    }

    /** Any would be safe: a fraction that is left too large or too small gives no digits. */
    private static int[] powers(WordBalls values) {
        int[] powers = new int[values.points()];
        for (int point = 0; point < powers.length; point++) {
            powers[point] =
                    -2 - (int) (Rounding.LOG10_OF_2 * (int) values.slots[WordBalls.SLOTS * point + WordBalls.EXPONENT]);
        }
        return powers;
    }

    /**
     * Appends the nearest number with these digits, if that is decided. A tie or a zero never is. Each exact
     * multiplication by ten brings one digit before the point.
     */
    public boolean print(int point, NumberText line) {
        int at = WordBalls.SLOTS * point;
        long sign = fractions.slots[at] < 0 ? -1 : 1;
        long low = sign * fractions.slots[at + WordBalls.LOW];
        long middle = sign * fractions.slots[at + WordBalls.MIDDLE] + (low >> WordBalls.WORD);
        long high = sign * fractions.slots[at] + (middle >> WordBalls.WORD);
        double radius = fractions.radius(at) * 0x1p-180;
        long exponent = -powers[point];
        int length = 0;
        while (length < digits.length && radius < WIDEST) {
            low = (low & WordBalls.MASK) * 10;
            middle = (middle & WordBalls.MASK) * 10 + (low >>> WordBalls.WORD);
            high = (high & WordBalls.MASK) * 10 + (middle >>> WordBalls.WORD);
            radius *= 10;
            exponent--;
            digits[length] = (char) ('0' + (high >>> WordBalls.WORD));
            length += digits[0] == '0' ? 0 : 1;
        }
        // The margin outweighs the two lower words, and the rounding of doubles.
        double pastHalf = (double) (high & WordBalls.MASK) * 0x1p-60 - 0.5;
        boolean decided = radius < WIDEST && Math.abs(pastHalf) > radius + 0x1p-48;
        if (decided) {
            int carry = pastHalf > 0 ? increment() : 0;
            line.append(sign < 0, digits, exponent + carry);
        }
        return decided;
    }

    /** Gives 1 if that carried past the first digit. */
    private int increment() {
        for (int place = digits.length - 1; place >= 0; place--) {
            if (digits[place] != '9') {
                digits[place]++;
                return 0;
            }
            digits[place] = '0';
        }
        digits[0] = '1';
        return 1;
    }
}
