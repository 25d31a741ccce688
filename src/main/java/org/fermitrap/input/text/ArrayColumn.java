package org.fermitrap.input.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** One column of numbers that a program holds in memory. A few of its cells may be text instead. */
public final class ArrayColumn {
    private static final int DIGITS_OF_DOUBLE = 17;
    /** A zero whose last digit lies below every double. */
    private static final String EXACT_ZERO = "0e-324";

    /** A cell that begins so could comment out its row. It counts as NaN, so that the row cannot pass. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+[\\p{Punct}&&[^+.(-]]");

    private double[] numbers;
    private final Map<Integer, String> texts = new HashMap<>();
    private int size;

    public ArrayColumn(double... numbers) {
        this.numbers = numbers.clone();
        size = numbers.length;
    }

    public void add(double number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size + size / 2 + 16);
        }
        numbers[size++] = number;
    }

    /** Text stands as it is, so a number in it has just the digits that it shows. */
    public void add(String text) {
        if (!COMMENT.matcher(text).lookingAt()) {
            texts.put(size, text);
        }
        add(Double.NaN);
    }

    int size() {
        return size;
    }

    /** The decimal of fewest digits that gives this double. Double.toString has one too many now and then. */
    public static String shortest(double number) {
        return NumberOutput.toString(number, true);
    }

    /**
     * A cell of CSV.
     *
     * @param allDigits whether to pad a number with zeros, so that 31.5 does not count as a value of three digits
     */
    String cell(int row, boolean allDigits) {
        double number = numbers[row];
        if (!Double.isFinite(number)) {
            return texts.containsKey(row) ? quoted(texts.get(row)) : Double.toString(number);
        }
        if (!allDigits) {
            return number == (int) number ? Integer.toString((int) number) : shortest(number);
        }
        BigDecimal decimal = new BigDecimal(shortest(number));
        return number == 0
                ? EXACT_ZERO
                : decimal.setScale(decimal.scale() + Math.max(0, DIGITS_OF_DOUBLE - decimal.precision()))
                        .toString();
    }

    static String quoted(String text) {
        return text.matches("[\\w.+-]++")
                ? text
                : '"' + text.replaceAll("\\p{Cntrl}|\\R", " ").replace("\"", "\"\"") + '"';
    }
}
