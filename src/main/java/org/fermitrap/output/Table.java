package org.fermitrap.output;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of text under named columns.
 *
 * @param keyColumns how many leading columns identify a row
 * @param notes sentences for a reader, which follow the table in the text format
 */
public record Table(List<Column> columns, int keyColumns, List<Row> rows, List<String> notes) {
    public Table(List<Column> columns, int keyColumns, List<Row> rows) {
        this(columns, keyColumns, rows, List.of());
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Column column : columns) {
            names.add(column.name());
        }
        return names;
    }

    /** The cells of one column, top to bottom. */
    public List<String> cells(String name) {
        int index = names().indexOf(name);
        return rows.stream().map(row -> row.cells().get(index)).toList();
    }

    public Table withNotes(List<String> sentences) {
        return new Table(columns, keyColumns, rows, sentences);
    }
}
