package org.fermitrap.input.run;

import java.util.regex.Pattern;
import org.fermitrap.input.text.Cells;

/** Reads the column of steps, which only has to tell when a run went back. */
final class Steps {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[.,' ]\\d{3})+");

    private double last = Double.NaN;
    private boolean grouped;

    /** A step that has overflowed its field counts as the one before, and 1,000 after 999 as a thousand. */
    double read(Cells cells, int column) {
        double step = grouped ? Double.NaN : cells.number(column);
        if (!(step >= last)) {
            String text = cells.text(column);
            if (GROUPED.matcher(text).matches() && (grouped || last >= 100)) {
                grouped = true;
                step = Double.parseDouble(text.replaceAll("\\D", ""));
            } else {
                step = text.matches("\\*+") ? Math.nextUp(last) : cells.number(column);
            }
        }
        last = Double.isNaN(step) ? last : step;
        return step;
    }
}
