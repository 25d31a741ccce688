package org.fermitrap.cli;

import picocli.CommandLine.Model.CommandSpec;

/** {@code ground}. */
final class GroundCommand extends TableCommand {
    GroundCommand() {
        super("ground");
    }

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "ground", "-n N [OPTIONS]", "Tabulate shells and the ground state exactly, for N up to 10^18.")
                .particles()
                .model()
                .quantities("From L, N_F, U_F, M_N, E0, degeneracy (default L,N_F,U_F,M_N,E0; without shells M_N,E0).")
                .option(
                        "DIGITS",
                        "Significant digits of an energy that has no finite decimal (default 20).",
                        "--digits")
                .output(FORMATS)
                .plot()
                .examples("ground -n 35", "ground -n 1..20 -q E0,degeneracy");
    }
}
