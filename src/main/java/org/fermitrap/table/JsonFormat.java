package org.fermitrap.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a table as an array with one object a row. Numbers are strings, so that no reader rounds them. */
public final class JsonFormat {
    private JsonFormat() {}

    public static void write(Table table, Writer out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter()
                .withArrayIndenter(new DefaultIndenter("  ", "\n"))
                .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance));
        List<String> names = table.names();
        json.writeStartArray();
        for (Row row : table.rows()) {
            List<String> cells = row.cells();
            json.writeStartObject();
            for (int i = 0; i < names.size(); i++) {
                json.writeStringField(names.get(i), cells.get(i));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeRaw('\n');
        json.flush();
    }
}
