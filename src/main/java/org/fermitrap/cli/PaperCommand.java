package org.fermitrap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fermitrap.paper.Reproduction;
import org.fermitrap.request.Options;
import org.fermitrap.request.Usage;
import org.fermitrap.verify.Verification;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code paper}. */
final class PaperCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "paper",
                        new Usage(
                                "DIR",
                                "Compute the paper's Tables I to III and Figures 1 to 6, and a page that shows them.",
                                List.of(),
                                List.of(),
                                List.of("paper reproduction")))
                .arguments("DIR", "The folder to write to; it is created if need be.")
                .build();
    }

    @Override
    public Status run(Invocation invocation) {
        if (invocation.arguments().size() != 1) {
            throw new Refusal("paper needs one folder to write to, as in: paper reproduction");
        }
        Path folder = Invocation.path(invocation.arguments().get(0));
        Reproduction.prepare(folder);
        Verification.Result verified = invocation.watch(new Verification(new Options(Map.of()))::run);
        Reproduction reproduction =
                invocation.watch(job -> new Reproduction(job, verified.comparison(), verified.tables()));
        int files = reproduction.writeTo(folder);
        invocation.terminal().printLine("Wrote " + files + " files. Open " + folder.resolve("index.html"));
        if (!verified.passed()) {
            invocation
                    .terminal()
                    .remark("FAIL: the results disagree with the paper or the solver; the page says where");
        }
        return Status.of(verified.passed());
    }
}
