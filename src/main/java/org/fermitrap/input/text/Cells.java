package org.fermitrap.input.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.work.Refusal;

/** The cells of a scanner's line, of which only those that are asked for become numbers. */
public final class Cells implements NumberRow {
    /** In place of a separator: any run of blanks. */
    public static final char BLANKS = ' ';

    private final LineScanner line;
    private final char separator;
    private int[] edges = new int[64];
    private int count;
    private boolean remarked;

    /** Whether a Fortran exponent or a decimal comma has been met, so that each cell is searched for them. */
    private boolean foreign;

    public Cells(LineScanner line, char separator) {
        this.line = line;
        this.separator = separator;
    }

    /** Splits the current line up to any #, and gives the number of its cells. */
    public int split() {
        count = 0;
        if (separator == BLANKS) {
            splitAtBlanks(line.bytes(), line.end());
        } else {
            splitAtSeparators(line.bytes(), line.end());
        }
        return count;
    }

    private static boolean isBlank(byte c) {
        return (c & 0xFF) <= ' ';
    }

    private void splitAtBlanks(byte[] bytes, int end) {
        int at = line.start();
        while (true) {
            while (at < end && isBlank(bytes[at])) {
                at++;
            }
            if (at == end || bytes[at] == '#') {
                remarked = at < end;
                return;
            }
            int from = at;
            while (at < end && !isBlank(bytes[at])) {
                at++;
            }
            add(from, at);
        }
    }

    private void splitAtSeparators(byte[] bytes, int end) {
        int from = line.start();
        int at = from;
        boolean quoted = false;
        for (; at < end && (quoted || bytes[at] != '#' || (at > line.start() && !isBlank(bytes[at - 1]))); at++) {
            quoted ^= bytes[at] == '"';
            if (bytes[at] == separator && !quoted) {
                addTrimmed(bytes, from, at);
                from = at + 1;
            }
        }
        addTrimmed(bytes, from, at);
        remarked = at < end;
    }

    /** Whether a # ended the cells of the line. */
    public boolean endsInRemark() {
        return remarked;
    }

    private void addTrimmed(byte[] bytes, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && (isBlank(bytes[from]) || bytes[from] == '"')) {
            from++;
        }
        while (from < to && (isBlank(bytes[to - 1]) || bytes[to - 1] == '"')) {
            to--;
        }
        add(from, to);
    }

    private void add(int from, int to) {
        if (2 * count == edges.length) {
            edges = Arrays.copyOf(edges, 4 * count);
        }
        edges[2 * count] = from;
        edges[2 * count + 1] = to;
        count++;
    }

    @Override
    public String text(int cell) {
        return line.text(edges[2 * cell], edges[2 * cell + 1]);
    }

    public List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    @Override
    public double number(int cell) {
        byte[] bytes = line.bytes();
        int from = edges[2 * cell];
        int length = edges[2 * cell + 1] - from;
        if (foreign) {
            bytes = Arrays.copyOfRange(bytes, from, from + length);
            from = 0;
            for (int i = 0; i < length; i++) {
                bytes[i] = bytes[i] == ',' ? (byte) '.' : bytes[i] == 'D' || bytes[i] == 'd' ? (byte) 'E' : bytes[i];
            }
        }
        try {
            // Java would take the f of 2f for a suffix.
            return length > 0 && bytes[from + length - 1] > '9'
                    ? Double.NaN
                    : JavaDoubleParser.parseDouble(bytes, from, length);
        } catch (NumberFormatException unusual) {
            double value = plainNumber(text(cell));
            foreign |= !Double.isNaN(value);
            return value;
        }
    }

    /** In any notation, with either decimal mark. Anything else, and a value with an error bar, is NaN. */
    static double plainNumber(String cell) {
        String text = cell.replace(',', '.');
        if (!PrintedNumber.resembles(text)) {
            return Double.NaN;
        }
        try {
            PrintedNumber printed = PrintedNumber.parse(text, DecimalMark.UNSETTLED);

            return printed.value()
                    .filter(value -> printed.error().isEmpty())
                    .map(BigDecimal::doubleValue)
                    .orElse(Double.NaN);
        } catch (Refusal noNumber) {
            return Double.NaN;
        }
    }
}
