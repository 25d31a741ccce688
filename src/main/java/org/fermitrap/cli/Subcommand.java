package org.fermitrap.cli;

import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** A command. Specs are built in code rather than from annotations, whose reflection would double the start-up. */
interface Subcommand {
    CommandSpec spec();

    /** Runs it, and says how what it checked came out. */
    Status run(Invocation invocation);
}
