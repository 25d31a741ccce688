package org.fermitrap.input.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.fermitrap.work.Refusal;

/** Named columns in memory. They are checked as the CSV that they would make, so arrays and files share every rule. */
public record ArrayTable(Map<String, ArrayColumn> columns) {
    private static final int ROWS_A_PIECE = 4096;

    public ArrayTable {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        int rows = columns.values().stream().mapToInt(ArrayColumn::size).max().orElse(0);
        if (rows == 0) {
            throw new Refusal("the data has no rows; give at least one column with values");
        }
        columns.forEach((name, column) -> {
            if (column.size() != rows) {
                throw new Refusal("the column " + Refusal.quote(name) + " has " + column.size()
                        + " values, and another has " + rows + "; give each row all its values");
            }
        });
    }

    private int rows() {
        return columns.values().iterator().next().size();
    }

    /** As a table of results, in which every number has all the digits of a double. The first row is line 2. */
    public byte[] results() {
        try (InputStream in = csv(true)) {
            return InputText.bytes(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As a raw run. The text is made as it is read, since it is several times the size of the arrays. */
    public InputStream samples() {
        return csv(false);
    }

    /** About the length of {@link #samples}. */
    public long sampleBytes() {
        return (long) rows() * columns.size() * 20;
    }

    private InputStream csv(boolean allDigits) {
        return new InputStream() {
            private InputStream piece = InputStream.nullInputStream();
            private int next;

            @Override
            public int read() throws IOException {
                return refilled().read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return refilled().read(into, offset, length);
            }

            private InputStream refilled() throws IOException {
                if (piece.available() == 0 && next < rows()) {
                    int first = next;
                    next = Math.min(rows(), first + ROWS_A_PIECE);
                    piece = new ByteArrayInputStream(
                            lines(first, next, allDigits).getBytes(StandardCharsets.UTF_8));
                }
                return piece;
            }
        };
    }

    private String lines(int first, int end, boolean allDigits) {
        StringBuilder text = new StringBuilder();
        if (first == 0) {
            text.append(columns.keySet().stream().map(ArrayColumn::quoted).collect(Collectors.joining(",", "", "\n")));
        }
        for (int row = first; row < end; row++) {
            for (ArrayColumn column : columns.values()) {
                text.append(column.cell(row, allDigits)).append(',');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.toString();
    }
}
