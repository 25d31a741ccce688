package org.fermitrap.check.run;

import org.fermitrap.request.Option;
import org.fermitrap.work.Refusal;

/** The rows that {@code --skip} drops from the start: a count, or a share in per cent. */
record Skip(double amount, boolean perCent) {
    static final Option OPTION =
            Option.of("skip", "ROWS", "", "Drop this many rows, or 10%, in place of the transient that is found");

    static Skip parse(String text) {
        if (!text.matches("\\d{1,9}|\\d{1,2}(?:\\.\\d+)? ?%")) {
            throw new Refusal(Refusal.quote(text)
                    + " is neither a count of rows nor a share under 100%; write it like 500 or 10%");
        }
        return new Skip(Double.parseDouble(text.replace("%", "")), text.endsWith("%"));
    }

    int of(int rows) {
        return (int) Math.min(rows, perCent ? amount * rows / 100 : amount);
    }
}
