package org.fermitrap.table.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line of text read as the names of columns.
 *
 * @param known for each name, whether it means something
 * @param commented whether the line is a comment
 * @param indented whether it begins with a space, as it does over the index of a printed data frame
 */
record Header(
        int line, Delimiter delimiter, List<String> names, List<Boolean> known, boolean commented, boolean indented) {
    private static final Pattern INDEX = Pattern.compile("\\d++");

    static Header of(int line, Delimiter delimiter, String text, boolean commented, Glossary glossary) {
        List<String> names = delimiter.splitHeader(text);
        return new Header(
                line,
                delimiter,
                names,
                names.stream().map(glossary::isColumn).toList(),
                commented,
                text.startsWith(" "));
    }

    /** For rows that have none. */
    static Header absent(int line, Delimiter delimiter, int width) {
        return new Header(
                line, delimiter, Collections.nCopies(width, ""), Collections.nCopies(width, false), false, false);
    }

    boolean isAbsent() {
        return names.stream().allMatch(String::isEmpty);
    }

    int knownCount() {
        return Collections.frequency(known, true);
    }

    /** Whether so many names are known that this cannot be a sentence. */
    boolean isConvincing() {
        int named = names.size() - Collections.frequency(names, "");
        return knownCount() == named ? named > 0 : knownCount() >= 2 && 2 * knownCount() >= named;
    }

    /** The row's cells, if there is one for each name. Empty ones at the end of either line do not count. */
    Optional<List<String>> fit(List<String> cells) {
        if (cells.size() == names.size()) {
            return Optional.of(cells);
        }
        List<String> longer = cells.size() > names.size() ? cells : names;
        int shared = Math.min(cells.size(), names.size());
        if (isAbsent() || !longer.subList(shared, longer.size()).stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        List<String> fitted = new ArrayList<>(cells.subList(0, shared));
        fitted.addAll(Collections.nCopies(names.size() - shared, ""));
        return Optional.of(fitted);
    }

    /** This header, with a nameless column in front if the row begins with the index of a printed data frame. */
    Header over(List<String> cells) {
        if (commented
                || !indented
                || !delimiter.isAligned()
                || cells.size() != names.size() + 1
                || !INDEX.matcher(cells.get(0)).matches()) {
            return this;
        }
        return new Header(
                line,
                delimiter,
                Stream.concat(Stream.of(""), names.stream()).toList(),
                Stream.concat(Stream.of(false), known.stream()).toList(),
                false,
                false);
    }

    /** Whether these fitted cells are a row: one that has a number under a known name is, however damaged otherwise. */
    boolean holds(List<String> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (known.get(i) && Printed.resembles(cells.get(i))) {
                return true;
            }
        }
        return isMostlyNumbers(cells);
    }

    static boolean isMostlyNumbers(List<String> cells) {
        return 2 * cells.stream().filter(Printed::resembles).count() > cells.size() - Collections.frequency(cells, "");
    }

    /** Whether a known name stands in the same place in both. */
    boolean continues(Header earlier) {
        return IntStream.range(0, Math.min(names.size(), earlier.names.size()))
                .anyMatch(i -> known.get(i) && names.get(i).equalsIgnoreCase(earlier.names.get(i)));
    }
}
