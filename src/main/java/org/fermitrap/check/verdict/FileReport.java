package org.fermitrap.check.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.output.Column;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.Row;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Status;

/** The report on some files, which also says what in them was not checked. */
public abstract class FileReport implements Report {
    private static final int MOST_NAMED = 40;

    private final String command;
    private final List<String> remedy;
    private final Map<String, Unused> files;

    /** With what each file has that played no part, and the lines of any remedy. */
    protected FileReport(String command, Map<String, Unused> files, List<String> remedy) {
        this.remedy = remedy;
        this.command = command;
        this.files = files;
    }

    /** The columns after that of the file. */
    protected abstract List<Column> columns();

    protected abstract int rowCount();

    /** A row, beginning with its file. */
    protected abstract List<String> cells(int row, boolean forReading);

    /** The sentences under the table, of which the last is from {@link #lastLine}. */
    protected abstract List<String> summary(boolean named);

    @Override
    public List<String> remarks() {
        return files.entrySet().stream()
                .flatMap(file -> file.getValue().notes().stream().map(note -> file.getKey() + ": " + note))
                .toList();
    }

    @Override
    public final List<String> remedy() {
        return remedy;
    }

    /** A person who reads the table needs no reminder of the only file's name. */
    @Override
    public final Table table(boolean forReading) {
        boolean named = !forReading || files.size() > 1;
        List<Column> columns = new ArrayList<>(named ? Column.all("file") : List.of());
        columns.addAll(columns());
        List<Row> rows = Parallel.map(
                rowCount(),
                row -> Row.of(cells(row, forReading).stream()
                        .skip(named ? 0 : 1)
                        .map(SafeText::printable)
                        .toList()));
        return new Table(
                columns,
                named ? 2 : 1,
                rows,
                summary(named).stream().map(SafeText::printable).toList());
    }

    /** The verdict, with what it does not cover. */
    protected final String lastLine(String counts) {
        List<String> unchecked = files.values().stream()
                .flatMap(file -> file.unchecked().stream())
                .distinct()
                .toList();
        int more = unchecked.size() - MOST_NAMED;
        return (status() == Status.OK ? "PASS" : status().word()) + ": " + counts
                + (unchecked.isEmpty()
                        ? "."
                        : "; not checked: "
                                + unchecked.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")))
                + (more > 0 ? " and " + more + " more" : "");
    }

    /** The cases of one file, followed by what it left unused, as skipped ones. */
    protected final JunitReport.Suite suite(String file, Supplier<Stream<JunitReport.Case>> cases, String output) {
        List<String> notes = files.containsKey(file) ? files.get(file).notes() : List.of();
        return new JunitReport.Suite(
                file,
                () -> Stream.concat(
                        cases.get(),
                        notes.stream().map(note -> new JunitReport.Case(note, JunitReport.Outcome.SKIPPED, "", note))),
                output);
    }

    @Override
    public final String command() {
        return command;
    }
}
