package org.fermitrap.check.verdict;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.output.Content;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;
import org.fermitrap.output.TextFormat;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.work.Status;

/**
 * What each check ends in: a table with a summary, a JUnit report and a plot.
 *
 * @param listing its rows
 * @param findings the sentences under the table, but for the last
 * @param count what the last line says after the status
 * @param unused for each file, what played no part
 * @param warnings what belongs to no one file
 * @param remedy what standard error says last
 */
public record Report(
        String command,
        Status status,
        Listing<?> listing,
        List<String> findings,
        String count,
        Map<String, Unused> unused,
        List<String> warnings,
        List<String> remedy,
        List<JunitReport.Suite> suites,
        Supplier<List<Panel>> plot) {
    private static final int MOST_NAMED = 40;

    /** The rows, with the summary as their notes. */
    public Table table(Listing.View view) {
        return listing.table(view)
                .withNotes(Stream.concat(findings.stream(), Stream.of(lastLine()))
                        .map(SafeText::printable)
                        .toList());
    }

    /** The verdict, with all that it does not cover. */
    private String lastLine() {
        List<String> unchecked = unused.values().stream()
                .flatMap(file -> file.unchecked().stream())
                .distinct()
                .toList();
        int more = unchecked.size() - MOST_NAMED;
        return (status == Status.OK ? "PASS" : status.word()) + ": " + count
                + (unchecked.isEmpty()
                        ? "."
                        : "; not checked: "
                                + unchecked.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")))
                + (more > 0 ? " and " + more + " more" : "");
    }

    /** What standard error should say before the report. */
    public List<String> remarks() {
        return Stream.concat(
                        unused.entrySet().stream()
                                .flatMap(file ->
                                        file.getValue().notes().stream().map(note -> file.getKey() + ": " + note)),
                        warnings.stream())
                .toList();
    }

    /** The report in the XML that CI systems read. Passed and skipped tests alone would be green without a verdict. */
    public Content junit(double seconds) {
        String name = "fermitrap " + command;
        List<JunitReport.Suite> all =
                new ArrayList<>(suites.stream().map(this::withUnused).toList());
        if (status == Status.INCONCLUSIVE) {
            all.addAll(JunitReport.ofError(name, status.word(), lastLine()).suites());
        }
        return new JunitReport(name, all, seconds);
    }

    /** The cases of one file, followed by what it left unused, as skipped ones. */
    private JunitReport.Suite withUnused(JunitReport.Suite suite) {
        List<String> notes =
                unused.containsKey(suite.name()) ? unused.get(suite.name()).notes() : List.of();
        return new JunitReport.Suite(
                suite.name(),
                () -> Stream.concat(
                        suite.cases().get(),
                        notes.stream().map(note -> new JunitReport.Case(note, JunitReport.Outcome.SKIPPED, "", note))),
                suite.output());
    }

    /** All that a terminal would show of it. */
    public String text() {
        StringWriter text = new StringWriter();
        remarks().forEach(remark -> text.append(SafeText.printable(remark)).append('\n'));
        try {
            TextFormat.write(table(Listing.View.TEXT), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        remedy.forEach(line -> text.append(SafeText.printable(line)).append('\n'));
        return text.toString().stripTrailing();
    }
}
