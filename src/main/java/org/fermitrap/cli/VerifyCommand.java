package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.output.Content;
import org.fermitrap.verify.Verification;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code verify}. */
final class VerifyCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder("verify", Verification.USAGE)
                .sweeping()
                .output(Output.REPORT_FORMATS)
                .build();
    }

    @Override
    public Status run(Invocation invocation) {
        Verification verification = new Verification(invocation.options());
        Output output = new Output(invocation, Output.REPORT_FORMATS);
        Verification.Result result = invocation.watch(verification::run);
        String lead = output.format().equals(Output.TEXT)
                ? String.join("\n", result.tables())
                        + "\n\nFewest digits on which the exact result and the solver agree:\n"
                : "";
        output.write(
                out -> {
                    Content.of(lead).writeTo(out);
                    output.content(result.comparison()).writeTo(out);
                },
                List::of);
        if (!output.showsNotes()) {
            result.tables().forEach(invocation.terminal()::remark);
            result.comparison().notes().forEach(invocation.terminal()::remark);
        }
        return Status.of(result.passed());
    }
}
