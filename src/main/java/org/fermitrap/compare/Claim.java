package org.fermitrap.compare;

import java.math.BigDecimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Point;
import org.fermitrap.request.Observable;
import org.fermitrap.table.read.PrintedNumber;

/**
 * One value in a user's file.
 *
 * @param factor takes the exact value into the unit of the column, and to one particle if the column is per particle
 */
record Claim(String file, int line, RowPoint setup, Meaning.Result column, Rational factor, PrintedNumber printed) {
    Point point() {
        return setup.point();
    }

    PointPlanner.Question question() {
        return new PointPlanner.Question(
                column.observable(),
                column.observable() == Observable.OCCUPATION ? setup.level().orElseThrow() : 0);
    }

    /** The digits of the exact value to show beside this one. */
    int shownDigits() {
        return Math.min(
                Limits.DIGITS - 10,
                Math.max(12, printed.value().map(BigDecimal::precision).orElse(0) + 2));
    }

    String place() {
        return file + ": line " + line;
    }
}
