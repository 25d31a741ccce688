package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.RowShape;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.Cells;
import org.fermitrap.input.text.LineScanner;
import org.fermitrap.input.text.Numeral;
import org.fermitrap.work.Refusal;

/** Takes the rows of one table from its lines, through the cut lines that running jobs leave. */
final class RowCollector {
    /** The first rows show what a row looks like, and so does one more each time that their number doubles. */
    private static final int FIRST_SAMPLED = 16;

    private static final Pattern BETWEEN_LABELS = Pattern.compile("[\\s,;:=|]++");

    private final LineScanner line;
    private final Cells cells;
    private final Legend legend;
    private final int width;
    private final RunRows run;
    private final int[] wanted;
    private final double[] values;
    private final Steps steps = new Steps();

    /** The words of a row that are no numbers. */
    private long labels;

    private final List<List<String>> sampled = new ArrayList<>();
    private Optional<RowShape> rowShape = Optional.empty();

    /** The lines of text that came before any row, by their numbers. */
    private final Map<Integer, String> early = new TreeMap<>();

    /** Whether the broken row has all its numbers, so that it was not just cut short. */
    private boolean brokenIsWhole;

    private String lastCellAbove = "";

    /** A row that cannot be read, which is forgiven if the writing broke off there. */
    private Optional<Leftover> broken = Optional.empty();

    RowCollector(LineScanner line, char separator, int width, Legend legend) {
        this.line = line;
        this.legend = legend;
        this.width = width;
        cells = new Cells(line, separator);
        run = new RunRows(legend);
        wanted = run.wanted;
        values = new double[wanted.length];
    }

    int rows() {
        return run.size();
    }

    /** Takes the scanner's line if it is a row or is blank, and else leaves it to the caller. */
    boolean take() {
        int count = cells.split();
        int unreadable = count == width ? parse() : 0;
        if (unreadable < 0 && !isCutShort()) {
            if (rows() == 0) {
                labels = RowText.labels(line.text());
            } else if (broken.isPresent() && run.goesBack(values)) {
                interrupt();
            }
            requireUnbroken();
            run.add(line.number(), values, cells);
            if (sampled.size() < FIRST_SAMPLED || rows() >> (sampled.size() - FIRST_SAMPLED + 4) > 1) {
                sampled.add(cells.texts());
                rowShape = Optional.empty();
            }
            if (cells.endsInRemark()) {
                run.noteNumbers(line.number(), line.text().substring(line.text().indexOf('#')));
            }
            return true;
        }
        String text = line.text();
        if (RowText.words(text).isEmpty()) {
            return true;
        }
        boolean endsInHeader = legend.names().size() > 1
                && String.join(" ", RowText.words(text)).endsWith(String.join(" ", legend.names()));
        boolean numbered = text.matches("[\\s\"]*[+-]?\\.?\\d[^\\s%]*(?:\\s.*)?");
        boolean plain = RowText.labels(text.replaceFirst("#.*", "")) <= labels;
        boolean rowLike = numbered
                ? plain || endsInHeader || count == width
                : (plain && RowText.isRow(text)) || (line.isUnfinished() && text.matches("[\\s+.-]*"));
        if (RowText.isComment(text) || !rowLike) {
            return false;
        }
        requireUnbroken();
        broken = Optional.of(new Leftover(
                line.number(),
                Leftover.Fate.SET_ASIDE,
                count != width
                        ? "this row has " + count + " numbers where the others have " + width
                                + "; mend it, or put # before it"
                        : unreadable < 0 ? "" : run.describe(wanted[unreadable], cells.text(wanted[unreadable]))));
        if (count == width
                && unreadable >= 0
                && isNotFinite(wanted[unreadable])
                && (!line.isUnfinished() || cells.text(wanted[unreadable]).matches("(?i)[+-]?(?:nan|inf).*"))) {
            requireUnbroken();
        }
        brokenIsWhole = (count > width || !line.isUnfinished()) && holdsRow(text);
        if (endsInHeader || (text.indexOf('#') > 0 && !brokenIsWhole)) {
            interrupt();
        }
        return true;
    }

    void leaveOut(Leftover piece) {
        run.leaveOut(piece);
    }

    private boolean holdsRow(String text) {
        if (rowShape.isEmpty() && !sampled.isEmpty()) {
            rowShape = Optional.of(new RowShape(sampled));
        }
        boolean hasOwnLabels = width > 1
                && Arrays.asList(BETWEEN_LABELS.split(text, -1)).containsAll(legend.names())
                && Numeral.in(text).size() >= width;
        return hasOwnLabels || rowShape.filter(shape -> shape.isHeldBy(text)).isPresent();
    }

    /** Accounts for a line that was not taken. It is refused if it holds a row, and else named if it has a number. */
    void passOver(int number, String text) {
        run.noteNumbers(number, text);
        if (RowText.isComment(text)) {
            return;
        }
        if (sampled.isEmpty()) {
            early.put(number, text);
        } else if (holdsRow(text)) {
            throw new Refusal("line " + number + ": " + RowShape.LOST);
        }
    }

    /** The place of the first wanted cell that is no finite number, or −1. */
    private int parse() {
        for (int i = 0; i < wanted.length; i++) {
            values[i] = i == run.step ? steps.read(cells, wanted[i]) : cells.number(wanted[i]);
            if (!RunRows.isSample(values[i])) {
                return i;
            }
        }
        return -1;
    }

    private boolean isNotFinite(int column) {
        return !cells.text(column).matches("[+-]?[\\d.]*(?:\\d[eEdD][+-]?)?")
                || cells.text(column).isEmpty();
    }

    /** A number that lost digits of its exponent would still be one, and far off. */
    private boolean isCutShort() {
        if (wanted[wanted.length - 1] != width - 1) {
            return false;
        }
        if (rows() == 0 || (rows() & 1023) == 1) {
            lastCellAbove = cells.text(width - 1);
        }
        return line.isUnfinished()
                && (shape(cells.text(width - 1)) < shape(lastCellAbove)
                        || 2 * cells.text(width - 1).length() < lastCellAbove.length());
    }

    private static int shape(String number) {
        return number.replaceFirst("^[^eEdD]*", "").length() + (number.matches(".*[.,].*") ? 1 : 0);
    }

    private void requireUnbroken() {
        if (broken.isPresent()) {
            throw new Refusal(
                    "line " + broken.get().line() + ": " + broken.get().text());
        }
    }

    /** The writing broke off here, and may have begun again. */
    void interrupt() {
        broken.filter(row -> rows() > 0).ifPresent(row -> {
            run.leaveOut(new Leftover(row.line(), Leftover.Fate.SET_ASIDE, "a row that is cut short"));
            broken = Optional.empty();
        });
        requireUnbroken();
        run.interrupt();
    }

    /** The table ends here. Only a row that is cut short may be its last. */
    void end() {
        if (brokenIsWhole) {
            requireUnbroken();
        }
        interrupt();
    }

    /** With the words of a plain table, or none. */
    Recording finish(String file, SheetSource excerpt, Map<Integer, String> later) {
        end();
        new TreeMap<>(early).forEach(this::passOver);
        return run.finish(file, excerpt, later);
    }
}
