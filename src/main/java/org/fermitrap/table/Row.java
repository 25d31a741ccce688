package org.fermitrap.table;

import java.util.Arrays;
import java.util.List;

/** The cells of one row, held in a single string so that a million rows fit in a small heap. */
public final class Row {
    /** No cell holds it: {@link SafeText#printable} spells out control characters. */
    private static final String SEPARATOR = "\t";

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
