package org.fermitrap.output;

import java.util.Arrays;
import java.util.List;

/**
 * A column of a table. CSV and JSON show only its name.
 *
 * @param unit a physical unit, or empty
 * @param naturalUnit what an axis shows where there is no physical unit; empty for a pure number
 */
public record Column(String name, String unit, String naturalUnit) {
    public static Column of(String name) {
        return new Column(name, "", "");
    }

    public static List<Column> all(String... names) {
        return Arrays.stream(names).map(Column::of).toList();
    }

    /** Its heading in the text format. */
    public String label() {
        return labelled(unit);
    }

    public String axisLabel() {
        return labelled(unit.isEmpty() ? naturalUnit : unit);
    }

    private String labelled(String shown) {
        return shown.isEmpty() ? name : name + " [" + shown + "]";
    }
}
