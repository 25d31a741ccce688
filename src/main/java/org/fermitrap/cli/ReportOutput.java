package org.fermitrap.cli;

import java.util.Optional;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.output.OutputFile;
import org.fermitrap.output.Table;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** The files that a report goes to. None may be another, or one that the command's arguments name. */
final class ReportOutput {
    private final long start = System.nanoTime();
    private final Invocation invocation;
    private final Output output;
    private final Optional<OutputFile> junit;

    ReportOutput(Invocation invocation) {
        this.invocation = invocation;
        output = new Output(invocation, Output.REPORT_FORMATS);
        junit = invocation.value("--junit").map(Invocation::path).map(OutputFile::of);
        junit.ifPresent(report -> output.requireApartFrom(report.path()));
        for (String argument : invocation.arguments()) {
            Invocation.asFile(argument).ifPresent(input -> {
                output.requireApartFrom(input);
                Output.requireApartFrom(junit, input);
            });
        }
    }

    /** Ends a command line with the options of a report. */
    static CommandSpec options(CommandSpecBuilder command) {
        return command.output(Output.REPORT_FORMATS)
                .output(StaleReport.JUNIT)
                .plot()
                .build();
    }

    /** Writes the report, and gives its verdict. */
    Status write(Report report) {
        Table table = report.table(
                switch (output.format()) {
                    case Output.TEXT -> Listing.View.TEXT;
                    case "json" -> Listing.View.NAMED;
                    default -> Listing.View.FIXED;
                });
        junit.ifPresent(file -> file.write(report.junit((System.nanoTime() - start) / 1e9)));
        report.remarks().forEach(invocation.terminal()::remark);
        output.write(output.content(table), report.plot());
        if (!output.showsNotes()) {
            table.notes().forEach(invocation.terminal()::remark);
        }
        report.remedy().forEach(invocation.terminal()::remark);
        invocation.call().report = Optional.of(report);
        return report.status();
    }
}
