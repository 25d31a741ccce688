package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.PrintedNumber;

/**
 * A line of text read as the names of columns.
 *
 * @param lastLine differs from {@code line} if a row of units or the like continues it
 * @param known for each name, whether it means something
 * @param mayLackIndex whether it is indented or quoted, as it is over the nameless index of a data frame
 */
record Header(
        int line, int lastLine, Delimiter delimiter, List<String> names, List<Boolean> known, boolean mayLackIndex) {
    private static final Pattern INDEX = Pattern.compile("\\d++");
    private static final Pattern BRACKETED = Pattern.compile("[\\[(](.*)[\\])]");

    static Header of(TextLine source, Delimiter delimiter, Glossary glossary) {
        int line = source.number();
        String text = source.text();
        List<String> names = delimiter.splitHeader(text);
        boolean mayLackIndex =
                !source.isCommented() && (text.startsWith("\"") || (text.startsWith(" ") && delimiter.isAligned()));
        return new Header(
                line,
                line,
                delimiter,
                names,
                names.stream().map(glossary::isColumn).toList(),
                mayLackIndex);
    }

    /** For rows that have none. */
    static Header absent(int line, Delimiter delimiter, int width) {
        return new Header(
                line, line, delimiter, Collections.nCopies(width, ""), Collections.nCopies(width, false), false);
    }

    /** This header with a second row of units, or of words such as mean and std, if no name loses its meaning by it. */
    Optional<Header> continuedBy(int next, String text, Glossary glossary) {
        List<String> words =
                delimiter.isAligned() ? List.of(Delimiter.trim(text).split("\\h++", -1)) : delimiter.splitHeader(text);
        if (words.size() != names.size()) {
            return Optional.empty();
        }
        List<String> joined = IntStream.range(0, names.size())
                .mapToObj(i -> join(names.get(i), words.get(i), glossary))
                .toList();
        Header longer = new Header(
                line,
                next,
                delimiter,
                joined,
                joined.stream().map(glossary::isColumn).toList(),
                mayLackIndex);
        return longer.knownCount() >= knownCount() ? Optional.of(longer) : Optional.empty();
    }

    private static String join(String name, String word, Glossary glossary) {
        Matcher bracketed = BRACKETED.matcher(word);
        String inside = bracketed.matches() ? bracketed.group(1) : word;
        if (inside.isEmpty() || inside.equals("-")) {
            return name;
        }
        return (name + (bracketed.matches() || glossary.isUnit(inside) ? " [" + inside + "]" : " " + inside)).strip();
    }

    /** This header with the names of a data frame's index, which pandas prints on a line of their own below it. */
    Optional<Header> withIndexNames(TextLine below, Glossary glossary) {
        if (!mayLackIndex
                || !delimiter.isAligned()
                || below.text().startsWith(" ")
                || !(below.text().endsWith(" ") || glossary.isColumn(below.text()))) {
            return Optional.empty();
        }
        List<String> all = Stream.concat(Delimiter.SPACES.splitHeader(below.text()).stream(), names.stream())
                .toList();
        return Optional.of(new Header(
                line,
                below.number(),
                delimiter,
                all,
                all.stream().map(glossary::isColumn).toList(),
                false));
    }

    /** This header over rows that are split another way. */
    Header splitBy(Delimiter other) {
        return new Header(line, lastLine, other, names, known, false);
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

    /** The cells of a line, one for each name, if it is a row under this header. */
    Optional<List<String>> row(TextLine line) {
        Optional<List<String>> cells = fit(line.cells(delimiter)).filter(found -> holds(found, line));
        if (cells.isPresent() || !(delimiter.isAligned() || delimiter == Delimiter.TAB)) {
            return cells;
        }
        // Lined-up columns may have several tabs between cells, or a cell of several words.
        List<String> words = line.cells(Delimiter.SPACES);
        return fit(words)
                .or(() -> fit(Delimiter.WIDE_SPACES.splitHeader(line.text())))
                .or(() -> fit(withRemarkJoined(words)))
                .filter(found -> holds(found, line));
    }

    /** Words past a last column that means nothing are taken for more of its text. */
    private List<String> withRemarkJoined(List<String> words) {
        int last = names.size() - 1;
        if (words.size() <= last || known.get(last) || PrintedNumber.resembles(words.get(last))) {
            return words;
        }
        return Stream.concat(words.stream().limit(last), Stream.of(String.join(" ", words.subList(last, words.size()))))
                .toList();
    }

    /** Empty cells at the end of either line do not count, and one run of stars may be several overflowed fields. */
    private Optional<List<String>> fit(List<String> cells) {
        if (cells.size() == names.size()) {
            return Optional.of(cells);
        }
        List<String> fitted = new ArrayList<>(cells.subList(0, Math.min(cells.size(), names.size())));
        int missing = names.size() - fitted.size();
        int stars = IntStream.range(0, fitted.size())
                .filter(i -> cells.get(i).startsWith("***"))
                .findFirst()
                .orElse(-1);
        if (missing > 0 && stars >= 0 && delimiter.isAligned()) {
            fitted.addAll(stars, Collections.nCopies(missing, cells.get(stars)));
            return Optional.of(fitted);
        }
        List<String> longer = missing == 0 ? cells : names;
        if (isAbsent() || !longer.subList(fitted.size(), longer.size()).stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        fitted.addAll(Collections.nCopies(missing, ""));
        return Optional.of(fitted);
    }

    /** This header, with a nameless column in front if the row begins with the index of a data frame. */
    Header over(TextLine row) {
        List<String> cells = row.cells(delimiter);
        if (!mayLackIndex
                || cells.size() != names.size() + 1
                || !INDEX.matcher(cells.get(0)).matches()) {
            return this;
        }
        return new Header(
                line,
                lastLine,
                delimiter,
                Stream.concat(Stream.of(""), names.stream()).toList(),
                Stream.concat(Stream.of(false), known.stream()).toList(),
                false);
    }

    /**
     * A line with a number under a known name is a row, however damaged otherwise, unless it is a footer like STOP 0.
     */
    private boolean holds(List<String> cells, TextLine line) {
        if (delimiter.isAligned()
                && cells.size() == 2
                && known.get(0)
                && cells.get(0).matches("\\p{L}{4,}+:?+")
                && !PrintedNumber.resembles(cells.get(0))) {
            return false;
        }
        for (int i = 0; i < cells.size(); i++) {
            if (known.get(i) && PrintedNumber.resembles(cells.get(i))) {
                return true;
            }
        }
        return line.isMostlyNumbers(cells);
    }

    static boolean isMostlyNumbers(List<String> cells) {
        return 2 * cells.stream().filter(PrintedNumber::resembles).count()
                > cells.size() - Collections.frequency(cells, "");
    }

    /** Whether a known name stands in the same place in both. */
    boolean continues(Header earlier) {
        return IntStream.range(0, Math.min(names.size(), earlier.names.size()))
                .anyMatch(i -> known.get(i) && names.get(i).equalsIgnoreCase(earlier.names.get(i)));
    }
}
