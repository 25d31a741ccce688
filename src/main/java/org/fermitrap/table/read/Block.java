package org.fermitrap.table.read;

import java.util.List;
import java.util.Map;
import org.fermitrap.work.Refusal;

/**
 * Rows under one header.
 *
 * @param line of the header, or of the first row if there is none
 * @param header empty if there is none
 */
public record Block(int line, List<String> header, Form form, List<Entry> rows) {
    static final int MOST_ROWS = 1_000_000;

    /** How the rows were written, as far as that bears on reading them. */
    public enum Form {
        TABLE,
        /** With semicolons between cells, which is how decimal commas are written. */
        SEMICOLONS,
        /** As name=value, which a summary under a table also is. */
        LABELLED
    }

    /**
     * One row, with as many cells as the header.
     *
     * @param settings what lines above it have set, by {@link Glossary#settingOf}
     */
    public record Entry(int line, List<String> cells, Map<String, Setting> settings) {}

    /**
     * A {@code name=value} from above a row.
     *
     * @param rowsBefore how many rows of the file precede it
     */
    public record Setting(int line, String name, String value, int rowsBefore) {}

    static void requireRows(int count) {
        if (count > MOST_ROWS) {
            throw new Refusal("the file has more than " + MOST_ROWS + " rows; split it");
        }
    }
}
