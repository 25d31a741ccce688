package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.Numeral;
import org.fermitrap.input.text.PrintedNumber;

/** What the numbers of a table's rows look like, so that a row is recognised among any other text. */
public final class RowShape {
    /** Why such a line is refused. */
    public static final String LOST =
            "the numbers of a row stand among other text; give the row a line of its own, or put # before it";

    /** A row's point may lie this many times beyond those of the other rows. */
    private static final double REACH = 30;

    /** Fewer decimals are too common to mark a number as one of a column. */
    private static final int TELLING_DECIMALS = 3;

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    private final List<Column> columns = new ArrayList<>();
    private final Column finest;
    private final boolean hasDecimalCommas;
    private final int longestRun;

    /** The numbers of some rows in one column. */
    record Column(List<Numeral> cells) {
        static Column of(Stream<String> cells) {
            return new Column(cells.filter(PrintedNumber::resembles)
                    .flatMap(cell -> Numeral.in(cell.replace(',', '.')).stream().limit(1))
                    .filter(Numeral::isFinite)
                    .toList());
        }

        private boolean dwarfs(Numeral numeral) {
            return cells.stream().allMatch(cell -> cell.size() > REACH * numeral.size());
        }

        private boolean reaches(Numeral numeral) {
            return !dwarfs(numeral)
                    && cells.stream().anyMatch(cell -> numeral.size() <= REACH * Math.max(1, cell.size()));
        }

        private boolean hasDecimalsOf(Numeral numeral) {
            return numeral.decimals() >= TELLING_DECIMALS
                    && cells.stream().anyMatch(cell -> cell.decimals() == numeral.decimals());
        }

        /** Whether a number is printed at least as finely as one of these, or is NaN. */
        boolean isNoFinerThan(Numeral numeral) {
            return !numeral.isFinite()
                    || (numeral.isFractional()
                            && cells.stream()
                                    .anyMatch(cell -> cell.isFractional()
                                            && (cell.decimals() <= numeral.decimals()
                                                    || cell.digits() <= numeral.digits())));
        }

        /** A column of steps has long numbers too, but none with a fraction. */
        private int fineness() {
            return cells.stream()
                    .filter(cell -> cell.size() % 1 != 0)
                    .mapToInt(Numeral::digits)
                    .max()
                    .orElse(0);
        }
    }

    /** From the cells of a few rows. */
    public RowShape(List<List<String>> rows) {
        for (int i = 0; i < rows.get(0).size(); i++) {
            int index = i;
            Column column = Column.of(rows.stream().map(row -> row.get(index)));
            if (!column.cells.isEmpty()) {
                columns.add(column);
            }
        }
        finest = columns.stream().max(Comparator.comparingInt(Column::fineness)).orElse(new Column(List.of()));
        hasDecimalCommas = rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.contains(",") && PrintedNumber.resembles(cell));
        longestRun = NumbersInText.longestRun(withPoints(String.join(" ", rows.get(0))));
    }

    private String withPoints(String text) {
        return hasDecimalCommas ? DECIMAL_COMMA.matcher(text).replaceAll(".") : text;
    }

    /** Whether a line holds the numbers of such a row. */
    public boolean isHeldBy(String line) {
        String plain = Numeral.inPlainDigits(line);
        return isHeldBy(plain, plain);
    }

    /**
     * It does if they follow each other, or stand in the order of the columns with the finest printed like a result.
     *
     * @param unread the line with letters over the numbers that were read
     */
    boolean isHeldBy(String line, String unread) {
        if (NumbersInText.longestRun(withPoints(unread)) >= Math.max(2, longestRun)) {
            return true;
        }
        List<Numeral> numerals = Numeral.in(withPoints(line));
        if (columns.isEmpty() || numerals.size() < columns.size()) {
            return false;
        }

        Predicate<Numeral> isUnread = numeral -> unread.charAt(numeral.start()) == line.charAt(numeral.start());
        if (numerals.stream().filter(isUnread).anyMatch(numeral -> isTwin(numeral, finest))) {
            return true;
        }
        boolean leads = numerals.get(0).kind() == Numeral.Kind.BARE
                && line.substring(0, numerals.get(0).start()).isBlank();
        int found = 0;
        for (Numeral numeral : numerals) {
            Column column = columns.get(Math.min(found, columns.size() - 1));
            boolean fits = column.equals(finest)
                    ? isUnread.test(numeral) && mayBeResult(numeral, finest, leads)
                    : column.reaches(numeral) || column.hasDecimalsOf(numeral);
            found += fits ? 1 : 0;
        }
        return found >= columns.size();
    }

    /** Whether it has no label, and the very pattern of digits of a result. */
    private static boolean isTwin(Numeral numeral, Column results) {
        return numeral.kind() != Numeral.Kind.LABELLED
                && results.hasDecimalsOf(numeral)
                && results.cells.stream()
                        .anyMatch(cell -> cell.text().length() == numeral.text().length());
    }

    /** A wrong result may have any size. One with a label or a unit of its own must have a result's decimals. */
    private boolean mayBeResult(Numeral numeral, Column results, boolean beginsAsRow) {
        if (numeral.kind() == Numeral.Kind.TALLY) {
            return results.hasDecimalsOf(numeral)
                    && numeral.size() > results.cells.get(0).size();
        }
        return (beginsAsRow && numeral.isFractional())
                || (numeral.kind() == Numeral.Kind.LABELLED
                        ? results.hasDecimalsOf(numeral) && (columns.size() > 1 || !results.dwarfs(numeral))
                        : results.isNoFinerThan(numeral));
    }
}
