package org.fermitrap.input.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/** Recognises data that cannot be read, so that it is refused by its name and never taken for prose. */
final class Unreadable {
    private static final Pattern SCALE_FACTOR = Pattern.compile("1\\.0e[+-]\\d++ \\*");
    private static final Pattern MATLAB_COLUMNS = Pattern.compile("Columns? \\d++(?: (?:through|and) \\d++)?+:?+");
    private static final Pattern CONTINUED = Pattern.compile(".*\\h\\\\");
    private static final Pattern ELLIPSIS =
            Pattern.compile("[\\h,;|&]*+(?:(?:\\.{2,}+|[…⋮⋯]|\\\\[vcl]?+dots)[\\h,;|&]*+)++");
    private static final Pattern TOKEN_GAP = Pattern.compile("[\\h,;|&*\"'()\\[\\]{}]++");

    private Unreadable() {}

    /** Refuses a line that shows the whole table to be in a form that is not read. */
    static void refuseByName(String line) {
        char last = line.charAt(line.length() - 1);
        if (last == '*' && SCALE_FACTOR.matcher(line).matches()) {
            throw new Refusal("a MATLAB scale factor is not read; print with format long g, or use writetable");
        }
        if (line.startsWith("Columns") && MATLAB_COLUMNS.matcher(line).matches()) {
            throw new Refusal("the columns are wrapped onto further lines; write the table with writetable");
        }
        if (last == '\\' && CONTINUED.matcher(line).matches() && line.contains("  ") && !line.contains("--")) {
            throw new Refusal("the columns are wrapped onto further lines; write the table with to_csv");
        }
    }

    /** If this line looks like a damaged row under this header, the message to refuse it with. */
    static Optional<String> asRow(TextLine line, Header header) {
        if (ELLIPSIS.matcher(line.text()).matches()) {
            return Optional.of("rows are left out here; print the whole table, as to_csv does");
        }
        List<String> tokens = TOKEN_GAP
                .splitAsStream(line.text())
                .filter(token -> !token.isEmpty())
                .toList();
        long numbers = tokens.stream().filter(PrintedNumber::resembles).count();
        int cells = line.cells(header.delimiter()).size();
        int columns = header.names().size();
        boolean leads = !tokens.isEmpty() && PrintedNumber.resembles(tokens.get(0));
        boolean data = Header.isMostlyNumbers(line.cells(line.likeliestDelimiter()))
                || (numbers >= 2 && 2 * numbers >= tokens.size() + (leads ? 0 : 1))
                || (leads && tokens.size() > 1 && PrintedNumber.resembles(tokens.get(1)))
                || (!header.delimiter().isAligned() && cells == columns && columns > 1 && numbers > 0);
        if (!data) {
            return Optional.empty();
        }
        return Optional.of(
                cells == columns
                        ? "the row cannot be read; mend it, or put # before it"
                        : "the row has " + cells + " cells, but the header on line " + header.line() + " names "
                                + columns + " columns; "
                                + "mend the row, or put # before it");
    }
}
