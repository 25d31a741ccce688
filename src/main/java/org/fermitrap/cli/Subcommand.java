package org.fermitrap.cli;

import picocli.CommandLine.Model.CommandSpec;

/** A command. Specs are built in code rather than from annotations, whose reflection would double the start-up. */
interface Subcommand {
    CommandSpec spec();

    /** Runs it, and says whether all that it checked agrees. */
    boolean run(Invocation invocation);
}
