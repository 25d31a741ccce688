package org.fermitrap.output.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.output.Table;

/** Draws the columns of a table against one of its key columns, with a curve for each value of the other keys. */
public final class TablePlot {
    private static final int MOST_DOTS = 2000;

    private TablePlot() {}

    /** One panel for each of the {@code yColumns}. */
    public static List<Panel> curves(Table table, String xColumn, List<String> yColumns) {
        return curves(table, xColumn, yColumns, Scale::of);
    }

    /** As {@link #curves}, on linear axes however many decades the values span. */
    public static List<Panel> linearCurves(Table table, String xColumn, List<String> yColumns) {
        return curves(table, xColumn, yColumns, Scale::linear);
    }

    private static List<Panel> curves(
            Table table, String xColumn, List<String> yColumns, BiFunction<String, List<String>, Scale> yScale) {
        int xIndex = table.names().indexOf(xColumn);
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        List<Integer> varying = IntStream.range(0, table.keyColumns())
                .filter(i -> i != xIndex && varies(table, i))
                .boxed()
                .toList();
        List<Integer> fixed = IntStream.range(0, table.keyColumns())
                .filter(i -> i != xIndex && !varying.contains(i))
                .boxed()
                .toList();
        for (int row = 0; row < table.rows().size(); row++) {
            groups.computeIfAbsent(describe(table, row, varying.isEmpty() ? fixed : varying), name -> new ArrayList<>())
                    .add(row);
        }
        List<Map.Entry<String, List<Integer>>> shown = thinned(List.copyOf(groups.entrySet()), Charts.COLOURS);
        String remark = (varying.isEmpty() || fixed.isEmpty() ? "" : ", " + describe(table, 0, fixed))
                + (shown.size() < groups.size() ? " (" + shown.size() + " of " + groups.size() + " curves)" : "");
        Scale x = Scale.of(table.columns().get(xIndex).axisLabel(), table.cells(xColumn));
        List<Panel> panels = new ArrayList<>();
        for (String yColumn : yColumns) {
            Scale y = yScale.apply(
                    table.columns().get(table.names().indexOf(yColumn)).axisLabel(), table.cells(yColumn));
            List<Panel.Curve> curves = new ArrayList<>();
            for (Map.Entry<String, List<Integer>> group : shown) {
                List<Panel.Dot> dots = group.getValue().stream()
                        .map(row -> new Panel.Dot(
                                x.positions().get(row), y.positions().get(row)))
                        .filter(dot -> Double.isFinite(dot.x()) && Double.isFinite(dot.y()))
                        .sorted(Comparator.comparingDouble(Panel.Dot::x))
                        .toList();
                curves.add(
                        new Panel.Curve(group.getKey(), Panel.Stroke.SOLID, curves.size(), thinned(dots, MOST_DOTS)));
            }
            panels.add(new Panel.Curves(yColumn + " against " + xColumn + remark, x.axis(), y.axis(), curves));
        }
        return panels;
    }

    /** The temperature, which is the second column, if it varies, or else the first key that does. */
    public static String abscissa(Table table) {
        int index = varies(table, 1)
                ? 1
                : IntStream.range(0, table.keyColumns())
                        .filter(i -> varies(table, i))
                        .findFirst()
                        .orElse(1);
        return table.columns().get(index).name();
    }

    public static boolean varies(Table table, int column) {
        String first = table.rows().get(0).cells().get(column);
        return table.rows().stream().anyMatch(row -> !row.cells().get(column).equals(first));
    }

    private static String describe(Table table, int row, List<Integer> columns) {
        List<String> cells = table.rows().get(row).cells();
        return columns.stream()
                .map(i -> (table.columns().get(i).name() + " = " + shortened(cells.get(i), 6) + " "
                                + table.columns().get(i).unit())
                        .strip())
                .collect(Collectors.joining(", "));
    }

    /** A key as a label, with at most that many digits. */
    public static String shortened(String number, int digits) {
        return number.length() <= digits + 2 || !number.matches("-?[\\d.]++(?:e[+-]?\\d++)?")
                ? number
                : Decimal.of(new BigDecimal(number), digits).toString();
    }

    /** At most that many of the items, evenly spread, with the first and the last. */
    public static <T> List<T> thinned(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        return IntStream.range(0, most)
                .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / Math.max(1, most - 1))))
                .toList();
    }
}
