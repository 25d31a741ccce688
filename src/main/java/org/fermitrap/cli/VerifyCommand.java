package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.table.Content;
import org.fermitrap.verify.Verification;
import picocli.CommandLine.Model.CommandSpec;

/** {@code verify}. */
final class VerifyCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "verify",
                        "[OPTIONS]",
                        "Check z_N against the paper's tables, then exact U and F against the double-precision solver.",
                        "By default N runs from 1 to 10000, each from very cold to classical.")
                .particles()
                .temperature()
                .option("RELATIVE", "The largest relative difference that passes (default 1e-12).", "--tolerance")
                .model()
                .output("text, csv or json")
                .examples("verify", "verify -n 30,1000000 --beta 0.1..10:5:log --tolerance 1e-13");
    }

    @Override
    public boolean run(Invocation invocation) {
        Verification verification = new Verification(invocation.options());
        Output output = new Output(invocation, List.of(Output.TEXT, "csv", "json"));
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
        return result.passed();
    }
}
