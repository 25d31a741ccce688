package org.fermitrap.input.meaning;

import java.math.BigDecimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;

/**
 * One value in a user's file.
 *
 * @param line 0 if it stands in no file
 * @param occurrence how many values of this observable stand before it in its row
 * @param blocks those behind its error bar, or 0 if they are many or unknown
 * @param factor takes the exact value into the unit of the column, and to one particle if the column is per particle
 */
public record Claim(
        String file,
        int line,
        ColumnName name,
        RowPoint setup,
        Meaning.Result column,
        Rational factor,
        PrintedNumber printed,
        int occurrence,
        int blocks,
        Footing footing) {
    /** How sure it is that the file gives this value as a result at this point. */
    public enum Footing {
        FIRM,
        IN_PROSE,
        POINT_IN_DOUBT
    }

    /** The only value of its observable in a row, with error bars from many blocks. */
    public static Claim of(
            String file, int line, ColumnName name, RowPoint setup, Meaning.Result column, PrintedNumber printed) {
        return new Claim(file, line, name, setup, column, setup.factor(column), printed, 0, 0, Footing.FIRM);
    }

    public Claim withPrinted(PrintedNumber other) {
        return new Claim(file, line, name, setup, column, factor, other, occurrence, blocks, footing);
    }

    public Point point() {
        return setup.point();
    }

    /** Whether its name says that it is known from elsewhere, and the user has not said what it is. */
    public boolean isReference() {
        return column.qualified() && name.isReference();
    }

    public Question question() {
        return new Question(column.observable(), setup.place());
    }

    public Subject subject() {
        return new Subject(point(), question());
    }

    /** The digits of the exact value to show beside this one. */
    public int shownDigits() {
        return Math.min(
                Limits.DIGITS - 10,
                Math.max(12, printed.value().map(BigDecimal::precision).orElse(0) + 2));
    }

    public String place() {
        return line == 0 ? point().describe() : file + ": line " + line;
    }
}
