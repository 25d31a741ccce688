package org.fermitrap.cli;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.model.limits.Limits;

/**
 * Computes to as many digits as it takes for the double nearest to each printed value to be the double nearest to the
 * true one. That fails only if the midpoint of two doubles lies within the rounding of the last digit, and then more
 * digits are asked for. This is Ziv's strategy.
 */
final class FloatDigits {
    /** The first leaves about one value in 10^8 undecided. */
    private static final List<Integer> TRIES = List.of(25, 50, 200, 1000, Limits.DIGITS);

    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]++(?:e[+-]?\\d++)?");

    private FloatDigits() {}

    /**
     * A result whose cells all round to the right doubles.
     *
     * @param toDigits computes it to some significant digits
     * @param terminal is told of a value that is still on a midpoint at the limit of digits
     */
    static <T> T enough(IntFunction<T> toDigits, Function<T, Stream<String>> cells, Terminal terminal) {
        for (int attempt = 0; ; attempt++) {
            int digits = TRIES.get(attempt);
            T result = toDigits.apply(digits);
            if (cells.apply(result).allMatch(cell -> decides(cell, digits))) {
                return result;
            }
            if (digits == Limits.DIGITS) {
                terminal.remark("a value lies halfway between two floats to all of " + digits
                        + " digits, and was rounded as a tie, to the even one");
                return result;
            }
        }
    }

    /**
     * Whether all numbers that print as this cell round to one double. A cell with another count of digits was not
     * rounded to these: it is exact, a word, or the result of a computation in doubles.
     */
    static boolean decides(String cell, int digits) {
        if (cell.length() < digits || !NUMBER.matcher(cell).matches()) {
            return true;
        }
        int end = cell.indexOf('e') < 0 ? cell.length() : cell.indexOf('e');
        int first = 0;
        while (first < end && (cell.charAt(first) < '1' || cell.charAt(first) > '9')) {
            first++;
        }
        int point = cell.indexOf('.');
        if (end - first - (point > first ? 1 : 0) != digits) {
            return true;
        }
        // Half a unit in the last place is added by a further 5, and taken away by a 5 after the digits less one.
        StringBuilder bound = new StringBuilder(cell).insert(end, point < 0 ? ".5" : "5");
        double outer = JavaDoubleParser.parseDouble(bound);
        int last = end - 1;
        for (; cell.charAt(last) == '0' || last == point; last--) {
            bound.setCharAt(last, last == point ? '.' : '9');
        }
        bound.setCharAt(last, (char) (cell.charAt(last) - 1));
        return JavaDoubleParser.parseDouble(bound) == outer;
    }
}
