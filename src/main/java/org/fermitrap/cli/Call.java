package org.fermitrap.cli;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.input.text.ArrayColumn;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.output.Table;
import org.fermitrap.work.Refusal;

/**
 * One call from the Python module: a command line with the arrays that it names, or else one quantity at some points.
 * The command leaves its result here.
 */
final class Call {
    final List<String> arguments = new ArrayList<>();
    final Map<String, ArrayTable> arrays = new HashMap<>();
    /** What the call has as its standard input, since that of this process carries the calls. */
    byte[] input = {};

    String quantity = "";
    final Map<String, String> options = new LinkedHashMap<>();

    /** The options that have a value for each point. */
    final Map<String, List<String>> columns = new LinkedHashMap<>();

    Optional<List<String>> values = Optional.empty();
    Optional<Table> table = Optional.empty();
    Optional<Report> report = Optional.empty();

    /** Columns of unequal length, say. It is kept until the whole call has been read, so that the next can be. */
    Optional<Refusal> flaw = Optional.empty();

    /** Reads the object at whose start the parser stands. */
    static Call read(JsonParser json) throws IOException {
        Call call = new Call();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            switch (field) {
                case "quantity" -> call.quantity = json.getText();
                case "input" -> call.input = json.getBinaryValue();
                case "arguments" -> call.arguments.addAll(texts(json));
                case "options" -> {
                    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                        if (json.nextToken() == JsonToken.START_ARRAY) {
                            call.columns.put(name, texts(json));
                        } else {
                            call.options.put(name, json.getText());
                        }
                    }
                }
                case "arrays" -> call.readArrays(json);
                default -> throw new JsonParseException(json, "unknown field " + field);
            }
        }
        return call;
    }

    private static List<String> texts(JsonParser json) throws IOException {
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(json.getText());
        }
        return texts;
    }

    private void readArrays(JsonParser json) throws IOException {
        for (String table = json.nextFieldName(); table != null; table = json.nextFieldName()) {
            json.nextToken();
            Map<String, ArrayColumn> columns = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                columns.put(name, column(json));
            }
            try {
                arrays.put(table, new ArrayTable(columns));
            } catch (Refusal refusal) {
                flaw = Optional.of(refusal.at(table));
            }
        }
    }

    private static ArrayColumn column(JsonParser json) throws IOException {
        ArrayColumn column = new ArrayColumn();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token.isNumeric()) {
                column.add(json.getDoubleValue());
            } else {
                column.add(json.getText());
            }
        }
        return column;
    }
}
