package org.fermitrap.input.run;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.input.text.PrintedNumber;

/** Tells a row of numbers from other lines by its text, before its columns are known. */
final class RowText {
    /** The rows that show what a table's columns hold. */
    static final int SAMPLED = 30;

    private static final Pattern BETWEEN = Pattern.compile("[\\s,;|\"]++");
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:[#%!@]|//)");

    private RowText() {}

    /** Those of a header or a row, without a comment's mark. */
    static List<String> words(String line) {
        return BETWEEN.splitAsStream(line.replaceFirst("^\\s*[#%!]+", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt();
    }

    static boolean isRow(String line) {
        List<String> words = isComment(line) ? List.of() : words(line.replaceFirst("\\s#.*", ""));
        long numbers = words.stream()
                .filter(word -> word.chars().anyMatch(Character::isLetterOrDigit) && PrintedNumber.resembles(word))
                .count();
        return numbers > 0 && 2 * numbers >= words.size();
    }

    /** The words of a line that are no numbers. */
    static long labels(String line) {
        return words(line).stream()
                .filter(word -> word.matches(".*(?:\\p{L}{2}|%).*") && !PrintedNumber.resembles(word))
                .count();
    }

    /** Whether these first lines hold enough rows. */
    static boolean showRows(List<String> lines) {
        return lines.size() > SAMPLED
                && lines.size() % SAMPLED == 0
                && lines.subList(lines.size() - SAMPLED, lines.size()).stream()
                                .filter(RowText::isRow)
                                .count()
                        > SAMPLED / 4
                && lines.subList(lines.size() - 2 * SAMPLED, lines.size() - SAMPLED).stream()
                        .anyMatch(RowText::isRow);
    }

    /** The index of the first row that is like the next, or the size if there is none. A title may look like a row. */
    static int firstRow(List<String> lines) {
        int candidate = lines.size();
        for (int i = 0; i < lines.size(); i++) {
            if (isRow(lines.get(i))) {
                if (candidate < i && (candidate == i - 1 || areAlike(lines.get(candidate), lines.get(i)))) {
                    return candidate;
                }
                candidate = i;
            } else if (!lines.get(i).isBlank() && !isComment(lines.get(i))) {
                candidate = lines.size();
            }
        }
        return candidate;
    }

    private static boolean areAlike(String row, String other) {
        return row.indexOf(';') >= 0 || words(row).size() == words(other).size();
    }

    /** The lines down to the first row, and the rows like it that follow. The last line may be cut short. */
    static String excerpt(List<String> lines) {
        int first = firstRow(lines);
        Stream<String> like = lines
                .subList(
                        Math.min(first + 1, lines.size()),
                        Math.max(lines.size() - 1, Math.min(first + 1, lines.size())))
                .stream()
                .filter(line -> isRow(line) && areAlike(line, lines.get(first)))
                .limit(SAMPLED);
        return Stream.concat(lines.stream().limit(first + 1L), like).collect(Collectors.joining("\n"));
    }
}
