package org.fermitrap.output;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The cells of one row, held in a single string so that a million rows fit in a small heap. */
public final class Row {
    /** No cell holds it: a file with one is refused, and {@link SafeText#printable} spells it out elsewhere. */
    private static final String SEPARATOR = "\0";

    private static final String COMMA = ",";

    private final String joined;
    private final String separator;

    private Row(String joined, String separator) {
        this.joined = joined;
        this.separator = separator;
    }

    /** From a line of CSV whose cells need no quotes. */
    public static Row ofPlainCsv(String line) {
        return new Row(line, COMMA);
    }

    /** The line that it was made from, if it was. */
    Optional<String> plainCsv() {
        return separator.equals(COMMA) ? Optional.of(joined) : Optional.empty();
    }

    public static Row of(List<String> cells) {
        return new Row(String.join(SEPARATOR, cells), SEPARATOR);
    }

    public static Row of(String... cells) {
        return new Row(String.join(SEPARATOR, cells), SEPARATOR);
    }

    public List<String> cells() {
        return Arrays.asList(joined.split(separator, -1));
    }

    /** About the bytes of a row with this many characters. */
    public static double bytes(double characters) {
        return 96 + characters;
    }
}
