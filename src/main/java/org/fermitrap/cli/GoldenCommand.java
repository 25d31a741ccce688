package org.fermitrap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermitrap.golden.GoldenSet;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code golden check} and {@code golden update}. */
final class GoldenCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "golden",
                        new Usage(
                                "check|update PATH...",
                                "Recompute golden files from their own headers. Write one with --format golden on a "
                                        + "table command.%ncheck reports changed "
                                        + "digits and missing or extra rows; update "
                                        + "rewrites each file whole.",
                                List.of(),
                                List.of(),
                                List.of("golden check golden", "golden update golden/ground.csv")))
                .arguments("check|update PATH...", "The action, then golden files or folders to search.")
                .build();
    }

    @Override
    public Status run(Invocation invocation) {
        List<String> arguments = invocation.arguments();
        if (arguments.size() < 2 || !List.of("check", "update").contains(arguments.get(0))) {
            throw new Refusal("golden needs an action and a path; write golden check PATH or golden update PATH");
        }
        List<Path> paths = arguments.stream().skip(1).map(Invocation::path).toList();
        List<String> report = new ArrayList<>();
        try {
            return invocation.watch(job -> {
                GoldenSet files = new GoldenSet(paths, job, report::add, invocation.terminal()::remark);
                if (arguments.get(0).equals("check")) {
                    return Status.of(files.check());
                }
                files.update();
                return Status.OK;
            });
        } finally {
            // After the progress bar, and also when a later file is refused.
            report.forEach(invocation.terminal()::printLine);
        }
    }
}
