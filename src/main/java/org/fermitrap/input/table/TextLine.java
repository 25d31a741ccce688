package org.fermitrap.input.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.PrintedNumber;

/** A line that is not yet known to be a row, a header or text. Each way of splitting it is tried at most once. */
final class TextLine {
    private final int number;
    private final String text;
    private final boolean commented;
    private final Map<Delimiter, List<String>> splits = new EnumMap<>(Delimiter.class);

    private final IdentityHashMap<List<String>, Boolean> numeric = new IdentityHashMap<>(4);

    TextLine(int number, String text, boolean commented) {
        this.number = number;
        this.text = text;
        this.commented = commented;
    }

    int number() {
        return number;
    }

    String text() {
        return text;
    }

    boolean isCommented() {
        return commented;
    }

    List<String> cells(Delimiter delimiter) {
        return splits.computeIfAbsent(delimiter, way -> way.split(text));
    }

    /** Whether most of these cells of the line are numbers. Many headers ask that of the same cells. */
    boolean isMostlyNumbers(List<String> cells) {
        return numeric.computeIfAbsent(cells, Header::isMostlyNumbers);
    }

    /** The ways of splitting that can give this line more than one cell, and always the one at spaces. */
    List<Delimiter> delimiters() {
        return Arrays.stream(Delimiter.values())
                .filter(delimiter -> delimiter.occursIn(text))
                .toList();
    }

    /** The split that leaves no cell unread, and then the one with more cells. */
    Delimiter likeliestDelimiter() {
        return Collections.max(delimiters(), Comparator.comparingDouble(delimiter -> numberShare(cells(delimiter))));
    }

    static double numberShare(List<String> cells) {
        double numbers =
                (double) cells.stream().filter(PrintedNumber::resembles).count();
        return numbers / Math.max(1, cells.size() - Collections.frequency(cells, "")) + 1e-6 * numbers;
    }
}
