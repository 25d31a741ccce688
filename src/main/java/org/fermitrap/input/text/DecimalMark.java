package org.fermitrap.input.text;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.work.Refusal;

/** The decimal mark of a table, judged from all its numbers, since one such as 1,234 cannot tell. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** Nothing tells, or both are in use. */
    UNSETTLED;

    private static final Pattern DIGIT_RUN = Pattern.compile("[\\d.,]++");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}+(?:,\\d{3})++(?:\\.\\d*+)?+");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}+(?:\\.\\d{3})++(?:,\\d*+)?+");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?+[1-9]\\d{0,2}+[.,]\\d{3}");
    private static final Pattern SPACED_GROUPS =
            Pattern.compile("[+-]?+[1-9]\\d{0,2}+(?:[\\h'’]\\d{3})++(?:[.,]\\d*+)?+");

    /**
     * The mark of these cells.
     *
     * @param semicolons whether they were separated by semicolons, which is how decimal commas are written
     */
    public static DecimalMark of(Stream<String> cells, boolean semicolons) {
        boolean point = false;
        boolean comma = false;
        boolean anyComma = false;
        for (Iterator<String> all = cells.iterator(); all.hasNext(); ) {
            String cell = all.next();
            int lastPoint = cell.lastIndexOf('.');
            int lastComma = cell.lastIndexOf(',');
            anyComma |= lastComma >= 0;
            if (lastPoint > lastComma) {
                point = point || !POINT_GROUPS.matcher(unsigned(cell)).matches();
            } else if (lastComma > lastPoint) {
                comma = comma || !COMMA_GROUPS.matcher(unsigned(cell)).matches();
            }
        }
        if (!anyComma || (point && !comma)) {
            return POINT;
        }
        return !point && (comma || semicolons) ? COMMA : UNSETTLED;
    }

    private static String unsigned(String cell) {
        return cell.startsWith("-") || cell.startsWith("+") || cell.startsWith("−") ? cell.substring(1) : cell;
    }

    /** A cell with its typography undone: a plain minus, and no spaces or apostrophes between groups. */
    private static String plain(String cell) {
        String text = cell.replace('−', '-');
        return SPACED_GROUPS.matcher(text).matches() ? text.replaceAll("[\\h'’]", "") : text.replace('\u00a0', ' ');
    }

    /** A cell with at most a point in each of its numbers, to test its shape but not to read it. */
    static String withoutMarks(String cell) {
        String text = plain(cell);
        boolean grouped = COMMA_GROUPS.matcher(unsigned(text)).matches()
                || POINT_GROUPS.matcher(unsigned(text)).matches();
        return grouped ? text.replace(",", "").replace(".", "") : text.replace(',', '.');
    }

    /** A cell with decimal points and no grouping. Refuses one that could be read in two ways. */
    String normalise(String cell) {
        if (this == POINT
                && cell.chars().allMatch(c -> c > ',' ? c < 128 : c == '+')
                && cell.indexOf('.') == cell.lastIndexOf('.')) {
            return cell;
        }
        String text = plain(cell);
        if (!ONE_GROUP.matcher(text).matches()) {
            return DIGIT_RUN.matcher(text).replaceAll(run -> ungrouped(run.group()));
        }
        boolean comma = text.contains(",");
        if (this == (comma ? COMMA : POINT) || (this == UNSETTLED && !comma)) {
            return text.replace(',', '.');
        }
        if (this == POINT) {
            return text.replace(",", "");
        }
        throw new Refusal(Refusal.quote(cell) + " could be " + text.replace(',', '.') + " or "
                + text.replace(",", "").replace(".", "")
                + "; write numbers without thousands separators and with one decimal mark");
    }

    /** A run with two or more marks can only be grouped; a single mark here is the decimal one. */
    private static String ungrouped(String run) {
        if (run.chars().filter(c -> c == '.' || c == ',').count() > 1) {
            if (COMMA_GROUPS.matcher(run).matches()) {
                return run.replace(",", "");
            }
            if (POINT_GROUPS.matcher(run).matches()) {
                return run.replace(".", "").replace(',', '.');
            }
        }
        return run.replace(',', '.');
    }
}
