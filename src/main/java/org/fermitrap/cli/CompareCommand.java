package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.check.table.TableCheck;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compare}. */
final class CompareCommand implements Subcommand {

    @Override
    public CommandSpec spec() {
        return ReportOutput.options(
                new CommandSpecBuilder("compare", TableCheck.USAGE).files("Tables", TableCheck.MAP));
    }

    @Override
    public Status run(Invocation invocation) {

        List<String> files = invocation.files("compare");
        ReportOutput output = new ReportOutput(invocation);
        TableCheck check = new TableCheck(invocation.options(), invocation.values("--map"));
        files.forEach(file -> check.add(file, invocation.bytes(file)));
        return output.write(invocation.watch(check::run));
    }
}
