package org.fermitrap.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds the description of a command from the groups of options that commands share. Every value stays text. */
final class CommandSpecBuilder {
    static final String HELP = "--help";
    static final String DEBUG = "--debug";

    private final CommandSpec command = CommandSpec.create();

    CommandSpecBuilder(String name, String synopsis, String... description) {
        command.name("fermitrap " + name);
        command.usageMessage()
                .customSynopsis("fermitrap " + name + " " + synopsis)
                .description(description)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(28)
                .optionListHeading("%n");
    }

    CommandSpecBuilder option(String label, String description, String... names) {
        command.addOption(OptionSpec.builder(names)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
        return this;
    }

    CommandSpecBuilder repeatable(String label, String description, String name) {
        command.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build());
        return this;
    }

    CommandSpecBuilder flag(String description, String... names) {
        command.addOption(OptionSpec.builder(names)
                .type(boolean.class)
                .arity("0")
                .description(description)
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

    CommandSpecBuilder particles() {
        return option(
                "N",
                "Particles. Like temperatures, xi and beads it takes lists and "
                        + "ranges: 10,100 or 2..10 or 10..1000:5:log.",
                "-n",
                "--particles");
    }

    CommandSpecBuilder temperature() {
        return option("BETA", "Inverse temperature: 3, 1/3, 0.1..10:50, 0.01..100:41:log, or 0.4/meV.", "--beta")
                .option(
                        "T",
                        "Temperature, with a unit if --omega has one: 30K. 0 is the ground state.",
                        "--temperature")
                .option("t", "The paper's t = T / (w N^(1/d)).", "--scaled-temperature")
                .option("B", "The Boltzmann factor exp(-beta w).", "--b");
    }

    CommandSpecBuilder model() {
        return option("D", "Dimensions, 1 to 6 (default 3).", "--dim")
                .option("NAME", "fermi (default), bose or boltzmann.", "--statistics")
                .option("XI", "Weight of one exchange, -1 to 1, in place of --statistics.", "--xi")
                .option("G", "Spin states; N is the total over them (default 1).", "--spin-states")
                .option("OMEGA", "Trap frequency (default 1), or an energy such as 3meV.", "--omega")
                .option("KAPPA", "Pair coupling; positive repels, and N*KAPPA < 1 (default 0).", "--coupling")
                .flag("Leave out the centre-of-mass factor.", "--no-com")
                .option("P", "Time slices of a primitive path integral (default: exact).", "--beads")
                .option(
                        "UNIT",
                        "Unit of energies: eV, meV, hartree, mHa, K, mK, uK, nK, Hz,"
                                + " kHz or cm-1 (default: that of --omega).",
                        "--energy-unit");
    }

    CommandSpecBuilder quantities(String description) {
        return option("LIST", description, "-q", "--quantities");
    }

    CommandSpecBuilder digits() {
        return option("DIGITS", "Significant digits, all correctly rounded (default 20).", "--digits");
    }

    CommandSpecBuilder output(String formats) {
        return option("FORMAT", formats + " (default text, or as the name of -o ends).", "--format")
                .option("FILE", "Write here, whole or not at all, instead of to standard output.", "-o", "--output");
    }

    CommandSpecBuilder plot() {
        return option("FILE", "Also draw the result, as FILE.svg or FILE.png.", "--plot");
    }

    /** Adds what every command has. */
    CommandSpec examples(String... lines) {
        flag("Run even if the estimate is over ten minutes.", "--force");
        flag("Show the stack trace of an error.", DEBUG);
        flag("Show this help.", "-h", HELP);
        String[] footer = new String[lines.length];
        for (int i = 0; i < lines.length; i++) {
            footer[i] = "  fermitrap " + lines[i];
        }
        command.usageMessage().footerHeading("%nExamples:%n").footer(footer);
        return command;
    }
}
