package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.List;
import org.fermitrap.input.meaning.NumberColumn;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.output.plot.TablePlot;

/** A few evenly spaced rows of a column, which are enough to tell what it holds. */
public record ColumnSample(NumberColumn column, List<Cell> cells) {
    private static final int MOST_ROWS = 12;

    /** A number, which need not be finite. */
    public record Cell(int line, RowPoint setup, PrintedNumber printed) {}

    public static ColumnSample of(NumberColumn column) {
        return new ColumnSample(column, cells(TablePlot.thinned(column.entries(), MOST_ROWS)));
    }

    public static List<Cell> cells(List<NumberColumn.Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.number().map(number -> new Cell(entry.line(), entry.setup(), number)).stream())
                .toList();
    }

    /** Whether a number was measured or computed. Counts are whole, and what somebody chose has few digits. */
    public static boolean isMeasured(PrintedNumber printed) {
        return printed.error().isPresent()
                || printed.value()
                        .map(BigDecimal::stripTrailingZeros)
                        .filter(value -> value.precision() >= (value.scale() > 0 ? 3 : 4))
                        .isPresent();
    }

    public boolean isMeasured() {
        return cells.stream().anyMatch(cell -> isMeasured(cell.printed()));
    }

    public long points() {
        return cells.stream().map(cell -> cell.setup().location()).distinct().count();
    }
}
