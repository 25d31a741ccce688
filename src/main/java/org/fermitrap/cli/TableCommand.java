package org.fermitrap.cli;

import java.util.List;
import java.util.Optional;
import org.fermitrap.output.Content;
import org.fermitrap.output.Table;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.RowSink;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.sweep.Tabulation;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** Any command that prints one table. */
record TableCommand(TableKind kind) {
    private static final String GOLDEN = "golden";
    private static final List<String> FORMATS = List.of(Output.TEXT, "csv", "json", Output.LATEX, GOLDEN);

    CommandSpec spec() {
        return new CommandSpecBuilder(kind.command(), kind.usage())
                .sweeping()
                .output(FORMATS)
                .plot()
                .build();
    }

    Status run(Invocation invocation) {
        Options options = invocation.options();
        Tabulation request = kind.request(options);
        Output output = new Output(invocation, FORMATS);
        if (output.format().equals(GOLDEN)) {
            request.requireReproducible();
        }
        boolean fromPython = !invocation.call().arguments.isEmpty();
        if (output.canStream() && !fromPython) {
            stream(request, output.format().equals("json"), invocation);
            return Status.OK;
        }
        // The floats of Python take more digits than a file is written with.
        boolean asFloats =
                fromPython && !options.has(Option.DIGITS) && options.used().containsKey(Option.DIGITS.name());
        Lazy<Table> asked = new Lazy<>(() -> compute(request, invocation));
        Table result = asFloats ? forFloats(options, invocation) : asked.get();
        Table table = output.isFile() ? asked.get() : result;
        Content content = fromPython && !output.isFile()
                ? Content.of("")
                : switch (output.format()) {
                    case GOLDEN -> GoldenFile.content(kind.command(), options.used(), List.of(), table);
                    case Output.LATEX -> request.latex(table);
                    default -> output.content(table);
                };
        output.write(content, () -> request.plot(table));
        invocation.call().table = Optional.of(result);
        return Status.OK;
    }

    private Table forFloats(Options options, Invocation invocation) {
        return FloatDigits.enough(
                digits ->
                        compute(kind.request(options.withDefault(Option.DIGITS, Integer.toString(digits))), invocation),
                table -> table.rows().stream().flatMap(row -> row.cells().stream()),
                invocation.terminal());
    }

    private static Table compute(Tabulation request, Invocation invocation) {
        return invocation.watch(job -> request.compute(job, Routing.CHEAPEST));
    }

    private static void stream(Tabulation request, boolean json, Invocation invocation) {
        invocation.watch((job, display) -> {
            RowStream rows = new RowStream(json, display);
            try {
                rows.finish(request.compute(job, Routing.CHEAPEST, RowSink.to(rows)));
                return true;
            } catch (RowStream.ReaderLeft nobodyWaits) {
                return false;
            }
        });
    }
}
