package org.fermitrap.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;

/** Writes a table as one header row and then data, with commas and line feeds in every locale. */
public final class CsvFormat implements TableWriter {
    private final Writer out;
    private final CsvWriter csv;
    private boolean begun;

    public CsvFormat(Writer out) {
        this.out = out;
        // With no buffer of its own, its records stay in order with the plain lines.
        csv = CsvWriter.builder().bufferSize(0).lineDelimiter(LineDelimiter.LF).build(out);
    }

    @Override
    public void write(Table part) throws IOException {
        try {
            if (!begun) {
                csv.writeRecord(part.names());
                begun = true;
            }
            for (Row row : part.rows()) {
                write(row);
            }
            out.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write(Row row) throws IOException {
        Optional<String> line = row.plainCsv();
        if (line.isPresent()) {
            out.write(line.get());
            out.write('\n');
        } else {
            csv.writeRecord(row.cells());
        }
    }
}
