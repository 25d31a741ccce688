package org.fermitrap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fermitrap.check.probe.Probe;
import org.fermitrap.check.run.RunCheck;
import org.fermitrap.check.table.TableCheck;
import org.fermitrap.golden.GoldenSet;
import org.fermitrap.output.Content;
import org.fermitrap.paper.Reproduction;
import org.fermitrap.request.Options;
import org.fermitrap.request.Usage;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.verify.Verification;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command: its name, its options and what it does. Only the one that is run is built. */
final class Commands {
    static final List<String> NAMES = names();

    private Commands() {}

    private static List<String> names() {
        List<String> names = new ArrayList<>(List.of("verify"));
        names.addAll(TableKind.commands());
        names.addAll(List.of("compare", "series", "probe", "golden", "paper", "completion"));
        return List.copyOf(names);
    }

    private static TableKind tableKind(String name) {
        if (!NAMES.contains(name)) {
            throw new Refusal(Refusal.quote(name) + " is no command; "
                    + Suggestion.among(NAMES, name).orElse("use one of " + String.join(", ", NAMES)));
        }
        return TableKind.named(name);
    }

    static CommandSpec spec(String name) {
        return switch (name) {
            case "verify" ->
                new CommandSpecBuilder(name, Verification.USAGE)
                        .sweeping()
                        .output(Output.REPORT_FORMATS)
                        .build();
            case "compare" ->
                ReportOutput.options(new CommandSpecBuilder(name, TableCheck.USAGE).files("Tables", TableCheck.MAP));
            case "series" ->
                ReportOutput.options(new CommandSpecBuilder(name, RunCheck.USAGE).files("Runs", RunCheck.MAP));
            case "probe" ->
                ReportOutput.options(new CommandSpecBuilder(name, Probe.USAGE)
                        .sweeping()
                        .arguments("PROGRAM...", "Your program and its arguments, after --."));
            case "golden" ->
                new CommandSpecBuilder(
                                name,
                                new Usage(
                                        "check|update PATH...",
                                        "Recompute golden files from their own headers. Write one with "
                                                + "--format golden on a "
                                                + "table command.%ncheck reports changed "
                                                + "digits and missing or extra rows; update "
                                                + "rewrites each file whole.",
                                        List.of(),
                                        List.of(),
                                        List.of("golden check golden", "golden update golden/ground.csv")))
                        .arguments("check|update PATH...", "The action, then golden files or folders to search.")
                        .build();
            case "paper" ->
                new CommandSpecBuilder(
                                name,
                                new Usage(
                                        "DIR",
                                        "Compute the paper's Tables I to III and Figures 1 to 6, and a "
                                                + "page that shows them.",
                                        List.of(),
                                        List.of(),
                                        List.of("paper reproduction")))
                        .arguments("DIR", "The folder to write to; it is created if need be.")
                        .build();
            case "completion" ->
                new CommandSpecBuilder(
                                name,
                                new Usage(
                                        "",
                                        "Print a bash and zsh completion script for an alias or script "
                                                + "named fermitrap.",
                                        List.of(),
                                        List.of(),
                                        List.of("completion > fermitrap.bash")))
                        .build();
            default -> new TableCommand(tableKind(name)).spec();
        };
    }

    static Status run(String name, Invocation invocation) {
        return switch (name) {
            case "verify" -> verify(invocation);
            case "compare" -> compare(invocation);
            case "series" -> SeriesCommand.run(invocation);
            case "probe" -> probe(invocation);
            case "golden" -> golden(invocation);
            case "paper" -> paper(invocation);
            case "completion" -> completion(invocation);
            default -> new TableCommand(tableKind(name)).run(invocation);
        };
    }

    private static Status verify(Invocation invocation) {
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

    private static Status compare(Invocation invocation) {
        List<String> files = invocation.files("compare");
        ReportOutput output = new ReportOutput(invocation);
        TableCheck check = new TableCheck(invocation.options(), invocation.values("--map"));
        files.forEach(file -> invocation
                .arrays(file)
                .ifPresentOrElse(arrays -> check.add(file, arrays), () -> check.add(file, invocation.bytes(file))));
        return output.write(invocation.watch(check::run));
    }

    private static Status probe(Invocation invocation) {
        ReportOutput output = new ReportOutput(invocation);
        Probe probe = new Probe(invocation.options(), invocation.arguments());
        return output.write(invocation.watch(probe::run));
    }

    private static Status golden(Invocation invocation) {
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

    private static Status paper(Invocation invocation) {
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

    private static Status completion(Invocation invocation) {
        invocation.terminal().print(Content.of(AutoComplete.bash("fermitrap", overview())));
        return Status.OK;
    }

    /** The program with all its commands, for the general help and for completion. */
    static CommandLine overview() {
        CommandSpec root = CommandSpec.create().name("fermitrap");
        root.usageMessage()
                .customSynopsis("fermitrap COMMAND [OPTIONS]")
                .description("The exact referee for codes that simulate identical quantum particles.")
                .width(100)
                .footer(
                        "%nStart with: fermitrap verify. Every command has --help with examples.",
                        "Exit codes: 0 all agrees, 1 a disagreement, 2 bad input "
                                + "or past a limit, 3 an internal fault.");
        root.addOption(OptionSpec.builder("-h", CommandSpecBuilder.HELP)
                .description("Show this help.")
                .build());
        root.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .build());
        for (String name : NAMES) {
            CommandSpec command = spec(name).name(name);
            // The list of commands shows only the first line of each.
            command.usageMessage()
                    .description(command.usageMessage().description()[0].split("%n", 2)[0]);
            root.addSubcommand(name, command);
        }
        return new CommandLine(root);
    }
}
