package org.fermitrap.input.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One column of numbers that a program holds in memory. A few of its cells may be text instead. */
public final class ArrayColumn {
    private static final int DIGITS_OF_DOUBLE = 17;
    /** A zero whose last digit lies below every double. */
    private static final String EXACT_ZERO = "0e-324";

    /** Libraries write a missing value so, as pandas does with its NA. It counts as NaN, and cannot pass. */
    private static final Pattern MISSING = Pattern.compile("\\s*+[\\p{Punct}&&[^+.(-]]");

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
        if (!MISSING.matcher(text).lookingAt()) {
            texts.put(size, text.replaceAll("\\p{Cntrl}|\\R", " "));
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

    /** A number is padded with zeros, so that 31.5 does not count as a value of three digits. */
    String text(int row) {
        double number = numbers[row];
        if (!Double.isFinite(number)) {
            return texts.getOrDefault(row, Double.toString(number));
        }
        BigDecimal decimal = new BigDecimal(shortest(number));
        return number == 0
                ? EXACT_ZERO
                : decimal.setScale(decimal.scale() + Math.max(0, DIGITS_OF_DOUBLE - decimal.precision()))
                        .toString();
    }

    double number(int row) {
        return Double.isNaN(numbers[row]) ? Cells.plainNumber(text(row).strip()) : numbers[row];
    }

    Stream<String> texts() {
        return texts.values().stream();
    }
}
