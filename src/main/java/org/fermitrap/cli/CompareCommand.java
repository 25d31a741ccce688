package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermitrap.compare.Comparison;
import org.fermitrap.compare.Report;
import org.fermitrap.table.OutputFile;
import org.fermitrap.table.Table;
import org.fermitrap.work.Refusal;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compare}. */
final class CompareCommand implements Subcommand {

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder("compare", Comparison.USAGE)
                .arguments("FILE...", "Tables to check; - is standard input.")
                .repeatable(Comparison.MAP)
                .output(Output.REPORT_FORMATS)
                .option(StaleReport.JUNIT)
                .plot()
                .build();
    }

    @Override
    public boolean run(Invocation invocation) {
        long start = System.nanoTime();
        List<String> files = invocation.arguments().stream().distinct().toList();
        if (files.isEmpty()) {
            throw new Refusal("compare needs a file; name one, or - for standard input");
        }
        List<String> remarks = new ArrayList<>();
        Comparison comparison = new Comparison(invocation.options(), invocation.values("--map"), remarks::add);
        Output output = new Output(invocation, Output.REPORT_FORMATS);
        Optional<OutputFile> junit =
                invocation.value("--junit").map(Invocation::path).map(OutputFile::of);
        junit.ifPresent(report -> output.requireApartFrom(report.path()));
        for (String file : files) {
            if (!file.equals(Invocation.STANDARD_INPUT)) {
                output.requireApartFrom(Invocation.path(file));
                Output.requireApartFrom(junit, Invocation.path(file));
            }
            comparison.read(file, invocation.bytes(file));
        }
        Report report = invocation.watch(comparison::run);
        Table table = report.table(output.format().equals(Output.TEXT));
        junit.ifPresent(file -> file.write(report.junit((System.nanoTime() - start) / 1e9)));
        remarks.forEach(invocation.terminal()::remark);
        output.write(output.content(table), report::plot);
        if (!output.showsNotes()) {
            table.notes().forEach(invocation.terminal()::remark);
        }
        return report.passed();
    }
}
