package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.LooseNumber;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Setting;

/** Gathers the numbers of a file that are not checked, and gives those outside its tables to the rows beside them. */
final class NumberColumns {
    private final Map<Key, NumberColumn> columns = new LinkedHashMap<>();
    /** The rows that have a point, by their place in the file. */
    private final Map<Integer, Placed> rows = new HashMap<>();

    /** The side is 0 or −1 for numbers outside a table, as they are given to the row below or above. */
    private record Key(ColumnName name, Map<Setting, String> conditions, OptionalInt side) {}

    private record Placed(RowPoint setup, Block.Entry row, boolean labelled) {}

    List<NumberColumn> all() {
        return List.copyOf(columns.values());
    }

    void add(
            ColumnName name,
            Map<Setting, String> conditions,
            Optional<Meaning.Result> stated,
            NumberColumn.Entry entry) {
        add(
                new Key(name.identity(), conditions, OptionalInt.empty()),
                new NumberColumn(name, conditions, stated, new ArrayList<>()),
                entry);
    }

    private void add(Key key, NumberColumn empty, NumberColumn.Entry entry) {
        columns.computeIfAbsent(key, absent -> empty).entries().add(entry);
    }

    void place(int index, RowPoint setup, Block.Entry row, boolean labelled) {
        rows.putIfAbsent(index, new Placed(setup, row, labelled));
    }

    /**
     * A number belongs to the row on its line, and else to the one above or the one below; each is tried. But one that
     * stands alone beside a table of several points belongs to none.
     */
    void addLoose(List<LooseNumber> all) {
        boolean onePoint = rows.values().stream()
                        .map(row -> row.setup().point())
                        .distinct()
                        .limit(2)
                        .count()
                == 1;
        Map<String, List<LooseNumber>> alike = all.stream()
                .filter(number -> !number.commented())
                .collect(Collectors.groupingBy(LooseNumber::context, LinkedHashMap::new, Collectors.toList()));
        alike.forEach((context, numbers) -> {
            boolean recurs =
                    numbers.stream().map(LooseNumber::rowsBefore).distinct().count() > 1;
            String key = numbers.get(0).key();
            ColumnName name = key.isEmpty() ? new ColumnName("", -1, List.of(context)) : ColumnName.ofKey(key);
            for (LooseNumber number : numbers) {
                for (int side = -1; side <= 0; side++) {
                    Placed row = rows.get(number.rowsBefore() + side);
                    if (row != null
                            && (onePoint || recurs || (row.labelled() && (side < 0 || isOnLineOf(row, number))))) {
                        add(
                                new Key(name.identity(), Map.of(), OptionalInt.of(side)),
                                new NumberColumn(name, Map.of(), Optional.empty(), new ArrayList<>()),
                                new NumberColumn.Entry(
                                        number.line(),
                                        row.setup(),
                                        () -> PrintedNumber.parse(number.text(), DecimalMark.POINT)));
                    }
                }
            }
        });
    }

    private static boolean isOnLineOf(Placed row, LooseNumber number) {
        return row.row().line() == number.line() || row.row().cellLines().contains(number.line());
    }
}
