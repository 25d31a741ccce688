package org.fermitrap.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a table as one header row and then data, with commas and line feeds in every locale. */
public final class CsvFormat implements TableWriter {
    /** These hold a user's own words, which a spreadsheet must not take for a formula. */
    private static final Set<String> GUARDED = Set.of("file", "estimator");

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
            List<String> names = part.names();
            for (Row row : part.rows()) {
                write(row, names);
            }
            out.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write(Row row, List<String> names) throws IOException {
        Optional<String> line = row.plainCsv();
        if (line.isPresent()) {
            out.write(line.get());
            out.write('\n');
        } else {
            List<String> cells = row.cells();
            for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
                if (GUARDED.contains(names.get(i))) {
                    cells.set(i, SafeText.cell(cells.get(i)));
                }
            }
            csv.writeRecord(cells);
        }
    }
}
