package org.fermitrap.cli;

import org.fermitrap.check.table.TableCheck;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compare}. */
final class CompareCommand implements Subcommand {

    @Override
    public CommandSpec spec() {
        return CheckedFiles.spec("compare", TableCheck.USAGE, "Tables", TableCheck.MAP);
    }

    @Override
    public Status run(Invocation invocation) {

        CheckedFiles files = new CheckedFiles("compare", invocation);
        TableCheck check = new TableCheck(invocation.options(), invocation.values("--map"));
        files.names().forEach(file -> check.add(file, invocation.bytes(file)));
        return files.write(invocation.watch(check::run));
    }
}
