package org.fermitrap.cli;

import java.util.List;
import java.util.Optional;
import org.fermitrap.output.Content;
import org.fermitrap.output.Table;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.RowSink;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.sweep.Tabulation;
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
        if (output.canStream() && invocation.call().arguments.isEmpty()) {
            stream(request, output.format().equals("json"), invocation);
            return Status.OK;
        }
        Table table = invocation.watch(job -> request.compute(job, Routing.CHEAPEST));
        Content content = switch (output.format()) {
            case GOLDEN -> GoldenFile.content(kind.command(), options.used(), List.of(), table);
            case Output.LATEX -> request.latex(table);
            default -> output.content(table);
        };
        output.write(content, () -> request.plot(table));
        invocation.call().table = Optional.of(table);
        return Status.OK;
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
