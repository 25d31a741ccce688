package org.fermitrap.cli;

import java.util.List;
import java.util.Optional;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.output.OutputFile;
import org.fermitrap.output.Table;
import org.fermitrap.request.Option;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** The files that a command checks, and those that its report goes to, none of which may be another. */
final class CheckedFiles {
    private final long start = System.nanoTime();
    private final Invocation invocation;
    private final List<String> names;
    private final Output output;
    private final Optional<OutputFile> junit;

    CheckedFiles(String command, Invocation invocation) {
        this.invocation = invocation;
        names = invocation.arguments().stream().distinct().toList();
        if (names.isEmpty()) {
            throw new Refusal(command + " needs a file; name one, or - for standard input");
        }
        output = new Output(invocation, Output.REPORT_FORMATS);
        junit = invocation.value("--junit").map(Invocation::path).map(OutputFile::of);
        junit.ifPresent(report -> output.requireApartFrom(report.path()));
        for (String file : names) {
            if (!file.equals(Invocation.STANDARD_INPUT)) {
                output.requireApartFrom(Invocation.path(file));
                Output.requireApartFrom(junit, Invocation.path(file));
            }
        }
    }

    /** The command line of a command that checks files. */
    static CommandSpec spec(String command, Usage usage, String files, Option map) {
        return new CommandSpecBuilder(command, usage)
                .arguments("FILE...", files + " to check; - is standard input.")
                .repeatable(map)
                .output(Output.REPORT_FORMATS)
                .option(StaleReport.JUNIT)
                .plot()
                .build();
    }

    List<String> names() {
        return names;
    }

    /** Writes the report, and gives its verdict. */
    Status write(Report report) {
        Table table = report.table(output.format().equals(Output.TEXT));
        junit.ifPresent(file -> file.write(report.junit((System.nanoTime() - start) / 1e9)));
        report.remarks().forEach(invocation.terminal()::remark);
        output.write(output.content(table), report::plot);
        if (!output.showsNotes()) {
            table.notes().forEach(invocation.terminal()::remark);
        }
        report.remedy().forEach(invocation.terminal()::remark);
        return report.status();
    }
}
