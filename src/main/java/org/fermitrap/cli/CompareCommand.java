package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.check.table.TableCheck;
import org.fermitrap.check.table.TableReport;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compare}. */
final class CompareCommand implements Subcommand {

    @Override
    public CommandSpec spec() {
        return CheckedFiles.spec("compare", TableCheck.USAGE, "Tables", TableCheck.MAP);
    }

    @Override
    public boolean run(Invocation invocation) {

        CheckedFiles files = new CheckedFiles("compare", invocation);
        List<String> remarks = new ArrayList<>();
        TableCheck comparison = new TableCheck(invocation.options(), invocation.values("--map"), remarks::add);
        files.names().forEach(file -> comparison.read(file, invocation.bytes(file)));
        TableReport report = invocation.watch(comparison::run);
        files.write(report::table, report::junit, report::plot, remarks);
        return report.passed();
    }
}
