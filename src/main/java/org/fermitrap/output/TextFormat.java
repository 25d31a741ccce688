package org.fermitrap.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes a table as aligned columns, followed by its notes. */
public final class TextFormat {
    /** Wider columns are aligned left, so that short cells do not drift off the screen. */
    private static final int WIDEST_RIGHT_ALIGNED = 48;

    private static final Set<String> PROSE_COLUMNS = Set.of("file", "hint");

    private TextFormat() {}

    public static void write(Table table, Writer out) throws IOException {
        List<String> header = new ArrayList<>();
        for (Column column : table.columns()) {
            header.add(column.label());
        }
        int[] widths = new int[header.size()];
        widen(widths, header);
        for (Row row : table.rows()) {
            widen(widths, row.cells());
        }
        line(table, header, widths, out);
        for (Row row : table.rows()) {
            line(table, row.cells(), widths, out);
        }
        if (!table.notes().isEmpty()) {
            out.write("\n" + String.join("\n", table.notes()) + "\n");
        }
    }

    private static void widen(int[] widths, List<String> cells) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], cells.get(i).length());
        }
    }

    private static void line(Table table, List<String> cells, int[] widths, Writer out) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            boolean left = widths[i] > WIDEST_RIGHT_ALIGNED
                    || PROSE_COLUMNS.contains(table.columns().get(i).name());
            String padding = left && i == widths.length - 1
                    ? ""
                    : " ".repeat(widths[i] - cells.get(i).length());
            line.append(i == 0 ? "" : "  ")
                    .append(left ? "" : padding)
                    .append(cells.get(i))
                    .append(left ? padding : "");
        }
        out.write(line.toString().stripTrailing());
        out.write('\n');
    }
}
