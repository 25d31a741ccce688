package org.fermitrap.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code poly}. */
final class PolyCommand extends TableCommand {
    PolyCommand() {
        super("poly");
    }

    @Override
    List<String> formats() {
        return List.of(Output.TEXT, "csv", "json", "golden", "latex");
    }

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "poly",
                        "-n N [OPTIONS]",
                        "Print the integer polynomial z_N(b) of fermions or bosons, for N up to 300.")
                .particles()
                .model()
                .output("text, csv, json, golden or latex")
                .plot()
                .examples("poly -n 3", "poly -n 2..5 --dim 2 --statistics bose --format latex");
    }
}
