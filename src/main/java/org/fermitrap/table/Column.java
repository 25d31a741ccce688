package org.fermitrap.table;

import java.util.Arrays;
import java.util.List;

/**
 * A column of a table.
 *
 * @param unit shown in text and on plots, never in CSV or JSON; empty for a pure number
 */
public record Column(String name, String unit) {
    public static Column of(String name) {
        return new Column(name, "");
    }

    public static List<Column> all(String... names) {
        return Arrays.stream(names).map(Column::of).toList();
    }

    public String label() {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}
