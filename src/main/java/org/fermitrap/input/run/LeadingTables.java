package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermitrap.input.text.PrintedNumber;

/** Passes over the tables that a program prints before its run, such as a list of its levels. */
final class LeadingTables {
    private static final Pattern BEGINS_WITH_NUMBER = Pattern.compile("[\\s\"]*+[+-]?+\\.?+\\d");

    private LeadingTables() {}

    /** The line of the names over the next table, if the first one ends within these lines and another follows. */
    private static OptionalInt nextHeader(List<String> lines, int first) {
        List<String> names = RowText.words(lines.get(above(lines, first)));
        int text = -1;
        for (int i = first + 1; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!BEGINS_WITH_NUMBER.matcher(line).lookingAt()) {
                text = line.chars().anyMatch(Character::isLetter) ? i : text;
            } else if (text >= 0 && RowText.isRow(line)) {
                List<String> words = RowText.words(lines.get(text));
                boolean otherWidth = RowText.words(line).size()
                        != RowText.words(lines.get(first)).size();
                if (words.stream().noneMatch(PrintedNumber::resembles)
                        && (otherWidth || (words.size() == RowText.words(line).size() && !words.equals(names)))) {
                    return OptionalInt.of(text);
                }
                text = -1;
            }
        }
        return OptionalInt.empty();
    }

    /** The last line of words above a row, or the row itself. */
    private static int above(List<String> lines, int row) {
        return IntStream.iterate(row - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> lines.get(i).chars().anyMatch(Character::isLetter))
                .findFirst()
                .orElse(row);
    }

    /** These lines with their first table blanked out, if another follows it. The text around it stays. */
    static Optional<List<String>> withoutFirst(List<String> lines) {
        int first = RowText.firstRow(lines);
        OptionalInt next = first < lines.size() ? nextHeader(lines, first) : OptionalInt.empty();
        if (next.isEmpty()) {
            return Optional.empty();
        }
        List<String> rest = new ArrayList<>(lines);
        int header = above(lines, first);
        IntStream.range(header, next.getAsInt())
                .filter(i -> i == header || RowText.isRow(lines.get(i)))
                .forEach(i -> rest.set(i, ""));
        return Optional.of(rest);
    }
}
