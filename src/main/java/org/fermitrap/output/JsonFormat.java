package org.fermitrap.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a table as an array with one object a row. Numbers are strings, so that no reader rounds them. */
public final class JsonFormat implements TableWriter {
    private final JsonGenerator json;

    public JsonFormat(Writer out) throws IOException {
        json = new JsonFactory().createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter()
                .withArrayIndenter(new DefaultIndenter("  ", "\n"))
                .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance));
        json.writeStartArray();
    }

    @Override
    public void write(Table part) throws IOException {
        List<String> names = part.names();
        for (Row row : part.rows()) {
            List<String> cells = row.cells();
            json.writeStartObject();
            for (int i = 0; i < names.size(); i++) {
                json.writeStringField(names.get(i), cells.get(i));
            }
            json.writeEndObject();
        }
        json.flush();
    }

    @Override
    public void finish(Table last) throws IOException {
        write(last);
        json.writeEndArray();
        json.writeRaw('\n');
        json.flush();
    }
}
