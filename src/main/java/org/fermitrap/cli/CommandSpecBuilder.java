package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.request.Option;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Builds the description of a command from its usage, and the options that steer its output. Every value stays text.
 */
final class CommandSpecBuilder {
    static final String HELP = "--help";
    static final String DEBUG = "--debug";

    private final CommandSpec command = CommandSpec.create();

    CommandSpecBuilder(String name, Usage usage) {
        command.name("fermitrap " + name);
        command.usageMessage()
                .customSynopsis("fermitrap " + name + " " + usage.synopsis())
                .description(usage.description())
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(28)
                .footerHeading("%nExamples:%n")
                .footer(("  fermitrap " + String.join("\n  fermitrap ", usage.examples())).split("\n", -1));
        for (Setting setting : usage.settings()) {
            boolean hidden = usage.refused().contains(setting);
            add(setting.option(), HelpGroup.of(setting), hidden);
            if (setting == Setting.ENERGIES) {
                add(Option.SPECTRUM, HelpGroup.of(setting), hidden);
            }
        }
        for (Option option : usage.options()) {
            // A remedy may repeat --columns. It is found by name, since comparing records adds 50 ms to every command.
            if (option.name().equals("columns")) {
                repeatable(option);
            } else {
                option(option);
            }
        }
    }

    /** For a command whose numbers may be lists and ranges. */
    CommandSpecBuilder sweeping() {
        command.usageMessage()
                .description(
                        String.join("%n", command.usageMessage().description()),
                        "A number may be a list or a range: 10,100 or 2..10, or 0.1..10:50:log for 50 points.");
        return this;
    }

    CommandSpecBuilder option(Option option) {
        return add(option, HelpGroup.OWN, false);
    }

    private CommandSpecBuilder add(Option option, HelpGroup heading, boolean hidden) {
        OptionSpec.Builder builder = option.letter().isEmpty()
                ? OptionSpec.builder(option.flag())
                : OptionSpec.builder("-" + option.letter(), option.flag());
        if (option.isFlag()) {
            builder.type(boolean.class).arity("0");
        } else {
            builder.type(String.class).paramLabel(option.label());
        }
        command.addOption(builder.description(option.describe().replace("%", "%%"))
                .userObject(heading)
                .hidden(hidden)
                .build());
        return this;
    }

    CommandSpecBuilder repeatable(Option option) {
        command.addOption(OptionSpec.builder(option.flag())
                .paramLabel(option.label())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(option.describe())
                .userObject(HelpGroup.OWN)
                .build());
        return this;
    }

    CommandSpecBuilder arguments(String label, String description) {
        command.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .arity("0..*")
                .hideParamSyntax(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build());
        return this;
    }

    /** The files that a command checks, and the option that says what their names mean. */
    CommandSpecBuilder files(String what, Option map) {
        return arguments("FILE...", what + " to check; - is standard input.").repeatable(map);
    }

    CommandSpecBuilder output(List<String> formats) {
        return output(Option.of(
                        "format",
                        "FORMAT",
                        "",
                        String.join(", ", formats) + "; by default text, or as the name of -o ends"))
                .output(new Option(
                        "output", "o", "FILE", "", "Write here, whole or not at all, instead of to standard output"));
    }

    CommandSpecBuilder output(Option option) {
        return add(option, HelpGroup.OUTPUT, false);
    }

    CommandSpecBuilder plot() {
        return output(Option.of("plot", "FILE", "", "Also draw the result, as FILE.svg or FILE.png"));
    }

    /** Adds what every command has. */
    CommandSpec build() {
        add(Option.flag("force", "Run even if the estimate is over ten minutes"), HelpGroup.GENERAL, false);
        add(Option.flag("debug", "Show the stack trace of an error"), HelpGroup.GENERAL, false);
        add(new Option("help", "h", "", "", "Show this help"), HelpGroup.GENERAL, false);
        return command;
    }
}
