package org.fermitrap.cli;

import picocli.CommandLine.Model.CommandSpec;

/** {@code thermo}. */
final class ThermoCommand extends TableCommand {
    ThermoCommand() {
        super("thermo");
    }

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "thermo",
                        "-n N --beta BETA [OPTIONS]",
                        "Tabulate thermodynamic quantities, every digit correct.")
                .particles()
                .temperature()
                .model()
                .quantities("From lnZ, Z, F, U, S, C, and for fermions mu, F0, Ugc (default lnZ,F,U,S,C).")
                .option(
                        "METHOD",
                        "auto (default), polynomial, recurrence, projection, or double, which alone is not certified.",
                        "--method")
                .flag("With a rational --b, print U as a fraction.", "--exact")
                .digits()
                .output(FORMATS)
                .plot()
                .examples(
                        "thermo -n 10 --beta 3",
                        "thermo -n 10,100 --beta 0.1..10:20:log -q U,C --format csv",
                        "thermo -n 3 --omega 3meV --temperature 30K --energy-unit hartree --beads 12",
                        "thermo -n 3 --b 1/2 --exact -q U");
    }
}
