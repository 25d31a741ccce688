package org.fermitrap.input.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.work.Refusal;

/** Named columns in memory, all of one length. */
public record ArrayTable(Map<String, ArrayColumn> columns) {

    public ArrayTable {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        int rows = columns.values().stream().mapToInt(ArrayColumn::size).max().orElse(0);
        if (rows == 0) {
            throw new Refusal("the data has no rows; give at least one column with values");
        }
        columns.forEach((name, column) -> {
            if (column.size() != rows) {
                throw new Refusal("the column " + Refusal.quote(name) + " has " + column.size()
                        + " values, and another has " + rows + "; give each row all its values");
            }
        });
    }

    public int rows() {
        return columns.values().iterator().next().size();
    }

    public NumberRow row(int index) {
        List<ArrayColumn> all = List.copyOf(columns.values());
        return new NumberRow() {
            @Override
            public String text(int cell) {
                return all.get(cell).text(index);
            }

            @Override
            public double number(int cell) {
                return all.get(cell).number(index);
            }
        };
    }

    /** The names, and each cell that is text, one a line. */
    public String words() {
        return Stream.concat(
                        columns.keySet().stream(), columns.values().stream().flatMap(ArrayColumn::texts))
                .distinct()
                .collect(Collectors.joining("\n"));
    }
}
