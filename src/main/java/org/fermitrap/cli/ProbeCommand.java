package org.fermitrap.cli;

import org.fermitrap.check.probe.Probe;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code probe}. */
final class ProbeCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return ReportOutput.options(new CommandSpecBuilder("probe", Probe.USAGE)
                .sweeping()
                .arguments("PROGRAM...", "Your program and its arguments, after --."));
    }

    @Override
    public Status run(Invocation invocation) {
        ReportOutput output = new ReportOutput(invocation);
        Probe probe = new Probe(invocation.options(), invocation.arguments());
        return output.write(invocation.watch(probe::run));
    }
}
