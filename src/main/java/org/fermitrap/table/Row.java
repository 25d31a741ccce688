package org.fermitrap.table;

import java.util.Arrays;
import java.util.List;

/** The cells of one row, held in a single string so that a million rows fit in a small heap. */
public final class Row {
    /** No cell holds it: a file with one is refused, and {@link SafeText#printable} spells it out elsewhere. */
    private static final String SEPARATOR = "\0";

    private final String joined;

    private Row(String joined) {
        this.joined = joined;
    }

    public static Row of(List<String> cells) {
        return new Row(String.join(SEPARATOR, cells));
    }

    public static Row of(String... cells) {
        return new Row(String.join(SEPARATOR, cells));
    }

    public List<String> cells() {
        return Arrays.asList(joined.split(SEPARATOR, -1));
    }

    /** About the bytes of a row with this many characters. */
    public static double bytes(double characters) {
        return 96 + characters;
    }
}
