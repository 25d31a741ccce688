package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.output.Row;

/**
 * Rows under one header.
 *
 * @param line of the header, or of the first row if there is none
 * @param header empty if there is none
 */
public record Block(int line, List<String> header, Form form, List<Entry> rows) {
    /** How the rows were written, as far as that bears on reading them. */
    public enum Form {
        TABLE,
        /** With semicolons between cells, which is how decimal commas are written. */
        SEMICOLONS,
        /** With a name beside each value, which a summary under a table also has. */
        LABELLED,
        /** As JSON, or a literal of Python or Mathematica. */
        NESTED
    }

    /**
     * One row, with as many cells as the header.
     *
     * @param cellLines the line of each cell if they differ, and else empty
     * @param statements those in force at this row
     */
    public record Entry(int line, Row row, List<Integer> cellLines, List<Statement> statements) {
        public List<String> cells() {
            return row.cells();
        }

        public int lineOf(int column) {
            return cellLines.isEmpty() ? line : cellLines.get(column);
        }
    }

    static Block empty(int line, List<String> header, Form form) {
        InputLimits.requireColumns(header.size());
        return new Block(line, header, form, new ArrayList<>());
    }
}
