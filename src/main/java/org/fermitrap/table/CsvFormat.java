package org.fermitrap.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes a table as one header row and then data, with commas and line feeds in every locale. */
public final class CsvFormat {
    private CsvFormat() {}

    public static void write(Table table, Writer out) throws IOException {
        write(table, true, out);
    }

    /** A table that continues another has no header. */
    public static void write(Table table, boolean header, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            if (header) {
                csv.writeRecord(table.names());
            }
            for (Row row : table.rows()) {
                csv.writeRecord(row.cells());
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
