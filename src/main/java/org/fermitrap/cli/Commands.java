package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.work.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands by name. Only the one that is run is ever built. */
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

    static Subcommand named(String name) {
        return switch (name) {
            case "verify" -> new VerifyCommand();

            case "compare" -> new CompareCommand();
            case "series" -> new SeriesCommand();
            case "probe" -> new ProbeCommand();
            case "golden" -> new GoldenCommand();
            case "paper" -> new PaperCommand();
            case "completion" -> new CompletionCommand();
            default -> new TableCommand(tableKind(name));
        };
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
            CommandSpec command = named(name).spec().name(name);
            // The list of commands shows only the first line of each.
            command.usageMessage()
                    .description(command.usageMessage().description()[0].split("%n", 2)[0]);
            root.addSubcommand(name, command);
        }
        return new CommandLine(root);
    }
}
