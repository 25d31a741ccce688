package org.fermitrap.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermitrap.compare.Comparison;
import org.fermitrap.compare.Report;
import org.fermitrap.table.OutputFile;
import org.fermitrap.table.Table;
import org.fermitrap.table.read.InputText;
import org.fermitrap.work.Refusal;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compare}. */
final class CompareCommand implements Subcommand {
    private static final String STANDARD_INPUT = "-";

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "compare",
                        "FILE... [OPTIONS]",
                        "Check your own table against exact values, and explain what differs.",
                        "It reads CSV, TSV, aligned columns and JSON. Options supply what the file lacks.")
                .arguments("FILE...", "Tables to check; - is standard input.")
                .option(
                        "NAMES",
                        "The columns of a file with no header, such as N,beta,U; - leaves one out.",
                        "--columns")
                .repeatable(
                        "NAME=MEANING", "What an unusual header means, such as Etot=U, dE=error or x=ignore.", "--map")
                .option(
                        "RELATIVE",
                        "Relative tolerance. With --atol it replaces the default: one unit of "
                                + "the last printed digit, or 1e-9 if that is more.",
                        "--rtol")
                .option("ABSOLUTE", "Absolute tolerance; the larger of the two applies.", "--atol")
                .option("SIGMAS", "Tolerance of a value with an error bar (default 4).", "--sigmas")
                .option("N", "Particles.", "-n", "--particles")
                .temperature()
                .model()
                .output("text, csv or json")
                .option("FILE", "Also write a JUnit XML report.", "--junit")
                .plot()
                .examples(
                        "compare results.csv",
                        "compare energies.dat -n 10 --columns beta,U,error --beads 32 --junit report.xml");
    }

    @Override
    public boolean run(Invocation invocation) {
        List<String> files = invocation.arguments().stream().distinct().toList();
        if (files.isEmpty()) {
            throw new Refusal("compare needs a file; name one, or - for standard input");
        }
        List<String> remarks = new ArrayList<>();
        Comparison comparison = new Comparison(invocation.options(), invocation.values("--map"), remarks::add);
        Output output = new Output(invocation, List.of(Output.TEXT, "csv", "json"));
        Optional<OutputFile> junit =
                invocation.value("--junit").map(Invocation::path).map(OutputFile::of);
        junit.ifPresent(report -> output.requireApartFrom(report.path()));
        for (String file : files) {
            if (!file.equals(STANDARD_INPUT)) {
                output.requireApartFrom(Invocation.path(file));
                Output.requireApartFrom(junit, Invocation.path(file));
            }
            comparison.read(file, bytes(file, invocation.terminal()));
        }
        Report report = invocation.watch(comparison::run);
        Table table = report.table();
        junit.ifPresent(file -> file.write(report.junit()));
        remarks.forEach(invocation.terminal()::remark);
        output.write(output.content(table), report::plot);
        if (!output.showsNotes()) {
            table.notes().forEach(invocation.terminal()::remark);
        }
        return report.passed();
    }

    private static byte[] bytes(String file, Terminal terminal) {
        try (InputStream in =
                file.equals(STANDARD_INPUT) ? terminal.in() : Files.newInputStream(Invocation.path(file))) {
            return InputText.bytes(in);
        } catch (IOException e) {
            throw new Refusal("cannot read " + file + ": " + OutputFile.reason(e) + "; check the path", e);
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }
}
