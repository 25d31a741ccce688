package org.fermitrap.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Without any key columns of these names. */
    public Table withoutKeys(List<String> dropped) {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(i -> i >= keyColumns || !dropped.contains(columns.get(i).name()))
                .boxed()
                .toList();
        return new Table(
                kept.stream().map(columns::get).toList(),
                keyColumns - columns.size() + kept.size(),
                rows.stream()
                        .map(row -> Row.of(kept.stream().map(row.cells()::get).toList()))
                        .toList(),
                notes);
    }

    public Table withNotes(List<String> sentences) {
        return new Table(columns, keyColumns, rows, sentences);
    }
}
