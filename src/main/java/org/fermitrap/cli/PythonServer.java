package org.fermitrap.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.request.Option;
import org.fermitrap.sweep.SingleValues;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Status;

/**
 * Answers the calls of the Python module, as one line of JSON for each. Only the module of the same version speaks this
 * protocol, so it is no part of what stays compatible.
 */
final class PythonServer {
    static final String COMMAND = "serve-python";

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // Half an answer must not look like a whole one.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private PythonServer() {}

    /** Returns when its input ends, even in the middle of a call, since then nobody waits for the answer. */
    static void serve(Terminal terminal) {
        ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "fermitrap-call");
            thread.setDaemon(true);
            // A call that cannot even be answered must not leave its caller waiting.
            thread.setUncaughtExceptionHandler((failed, cause) -> end(cause, terminal));
            return thread;
        });
        try (JsonParser json = JSON.createParser(terminal.in())) {
            while (json.nextToken() == JsonToken.START_OBJECT) {
                Call call = Call.read(json);
                worker.execute(() -> answer(call, terminal));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends as a command does, so that a heap too small for the answer is refused like one too small for the work. */
    private static void end(Throwable cause, Terminal terminal) {
        int code = Main.FAULT;
        try {
            code = Main.exitCode(List.of(), terminal, () -> {
                throw cause instanceof Error error ? error : new AssertionError(cause);
            });
        } finally {
            Runtime.getRuntime().halt(code);
        }
    }

    private static void answer(Call call, Terminal terminal) {
        StringWriter errors = new StringWriter();
        Terminal quiet = new Terminal(
                new ByteArrayInputStream(call.input),
                OutputStream.nullOutputStream(),
                new PrintWriter(errors),
                () -> false,
                () -> false);
        int code = Main.exitCode(call.arguments, quiet, () -> run(call, quiet));
        terminal.print(out -> {
            try (JsonGenerator json = JSON.createGenerator(out)) {
                json.writeStartObject();
                json.writeNumberField("code", code);
                json.writeStringField("errors", errors.toString());
                if (call.report.isPresent()) {
                    json.writeStringField("text", call.report.get().text());
                }
                if (call.values.isPresent()) {
                    json.writeFieldName("rows");
                    write(call.values.get(), json);
                }
                Optional<Table> table = call.report
                        .map(report -> report.table(Listing.View.NAMED))
                        .or(() -> call.table);
                if (table.isPresent()) {
                    write(table.get(), json);
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }
        });
    }

    private static Status run(Call call, Terminal terminal) {
        if (call.flaw.isPresent()) {
            throw call.flaw.get();
        }
        if (!call.arguments.isEmpty()) {
            return Main.dispatch(call.arguments, terminal, call);
        }
        boolean forced = call.options.remove("force") != null || call.columns.remove("force") != null;
        Map<String, String> options = Invocation.withEnergies(call.options, terminal);
        Supplier<List<String>> values = () -> new SingleValues(call.quantity, options, call.columns)
                .compute(forced ? Budget.UNLIMITED : Budget.STANDARD);
        String digits = Option.DIGITS.name();
        call.values = Optional.of(
                options.containsKey(digits) || call.columns.containsKey(digits)
                        ? values.get()
                        : FloatDigits.enough(
                                count -> {
                                    options.put(digits, Integer.toString(count));
                                    return values.get();
                                },
                                List::stream,
                                terminal));
        return Status.OK;
    }

    private static void write(Table table, JsonGenerator json) throws IOException {
        json.writeFieldName("names");
        write(table.names(), json);
        json.writeArrayFieldStart("rows");
        for (Row row : table.rows()) {
            write(row.cells(), json);
        }
        json.writeEndArray();
    }

    private static void write(List<String> cells, JsonGenerator json) throws IOException {
        json.writeArray(cells.toArray(String[]::new), 0, cells.size());
    }
}
