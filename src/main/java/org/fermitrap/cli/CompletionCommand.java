package org.fermitrap.cli;

import org.fermitrap.table.Content;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;

/** {@code completion}. */
final class CompletionCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "completion",
                        "",
                        "Print a bash and zsh completion script for an alias or script named fermitrap.")
                .examples("completion > fermitrap.bash");
    }

    @Override
    public boolean run(Invocation invocation) {
        invocation.terminal().print(Content.of(AutoComplete.bash("fermitrap", Commands.overview())));
        return true;
    }
}
