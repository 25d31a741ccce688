package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.Tables;
import org.fermitrap.sweep.Tabulation;
import org.fermitrap.table.Table;
import org.fermitrap.table.golden.GoldenFile;

/** A command that prints one table. */
abstract class TableCommand implements Subcommand {
    static final String FORMATS = "text, csv, json or golden";

    private final String name;

    TableCommand(String name) {
        this.name = name;
    }

    List<String> formats() {
        return List.of(Output.TEXT, "csv", "json", "golden");
    }

    @Override
    public final boolean run(Invocation invocation) {
        Options options = invocation.options();
        Tabulation request = Tables.request(name, options);
        Output output = new Output(invocation, formats());
        boolean golden = output.format().equals("golden");
        if (golden) {
            Tables.requireGolden(request);
        }
        Table table = invocation.watch(job -> request.compute(job, Routing.CHEAPEST));
        output.write(
                golden ? GoldenFile.content(name, options.used(), List.of(), table) : output.content(table),
                () -> request.plot(table));
        return true;
    }
}
