package org.fermitrap.cli;

import picocli.CommandLine.Model.CommandSpec;

/** {@code occupations}. */
final class OccupationsCommand extends TableCommand {
    OccupationsCommand() {
        super("occupations");
    }

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "occupations",
                        "-n N --beta BETA [OPTIONS]",
                        "Tabulate the canonical mean occupation of one state of each level.")
                .particles()
                .temperature()
                .option("LEVELS", "A list or range of levels (default 0..20).", "--levels")
                .model()
                .option("METHOD", "auto (default), recurrence or projection.", "--method")
                .digits()
                .output(FORMATS)
                .plot()
                .examples("occupations -n 10 --beta 1", "occupations -n 1000000 --beta 0.5 --levels 170..190");
    }
}
