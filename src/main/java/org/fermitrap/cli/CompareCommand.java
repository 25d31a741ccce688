package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.check.table.Comparison;
import org.fermitrap.check.table.Report;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compare}. */
final class CompareCommand implements Subcommand {

    @Override
    public CommandSpec spec() {
        return CheckedFiles.spec("compare", Comparison.USAGE, "Tables", Comparison.MAP);
    }

    @Override
    public boolean run(Invocation invocation) {

        CheckedFiles files = new CheckedFiles("compare", invocation);
        List<String> remarks = new ArrayList<>();
        Comparison comparison = new Comparison(invocation.options(), invocation.values("--map"), remarks::add);
        files.names().forEach(file -> comparison.read(file, invocation.bytes(file)));
        Report report = invocation.watch(comparison::run);
        files.write(report::table, report::junit, report::plot, remarks);
        return report.passed();
    }
}
