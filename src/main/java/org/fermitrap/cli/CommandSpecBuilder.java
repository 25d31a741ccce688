package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.input.meaning.ReadingOptions;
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
                .optionListHeading("%n")
                .footerHeading("%nExamples:%n")
                .footer(("  fermitrap " + String.join("\n  fermitrap ", usage.examples())).split("\n", -1));
        for (Setting setting : usage.settings()) {
            option(setting.option());
            if (setting == Setting.ENERGIES) {
                option(Option.SPECTRUM);
            }
        }
        for (Option option : usage.options()) {
            if (option.equals(ReadingOptions.COLUMNS)) {
                repeatable(option);
            } else {
                option(option);
            }
        }
    }

    CommandSpecBuilder option(Option option) {
        OptionSpec.Builder builder = option.letter().isEmpty()
                ? OptionSpec.builder(option.flag())
                : OptionSpec.builder("-" + option.letter(), option.flag());
        if (option.isFlag()) {
            builder.type(boolean.class).arity("0");
        } else {
            builder.type(String.class).paramLabel(option.label());
        }
        command.addOption(
                builder.description(option.describe().replace("%", "%%")).build());
        return this;
    }

    CommandSpecBuilder repeatable(Option option) {
        command.addOption(OptionSpec.builder(option.flag())
                .paramLabel(option.label())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(option.describe())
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
        return option(Option.of(
                        "format",
                        "FORMAT",
                        "",
                        String.join(", ", formats) + "; by default text, or as the name of -o ends"))
                .option(new Option(
                        "output", "o", "FILE", "", "Write here, whole or not at all, instead of to standard output"));
    }

    CommandSpecBuilder plot() {
        return option(Option.of("plot", "FILE", "", "Also draw the result, as FILE.svg or FILE.png"));
    }

    /** Adds what every command has. */
    CommandSpec build() {
        option(Option.flag("force", "Run even if the estimate is over ten minutes"));
        option(Option.flag("debug", "Show the stack trace of an error"));
        option(new Option("help", "h", "", "", "Show this help"));
        return command;
    }
}
