package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.output.Content;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Status;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;

/** {@code completion}. */
final class CompletionCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "completion",
                        new Usage(
                                "",
                                "Print a bash and zsh completion script for an alias or script named fermitrap.",
                                List.of(),
                                List.of(),
                                List.of("completion > fermitrap.bash")))
                .build();
    }

    @Override
    public Status run(Invocation invocation) {
        invocation.terminal().print(Content.of(AutoComplete.bash("fermitrap", Commands.overview())));
        return Status.OK;
    }
}
