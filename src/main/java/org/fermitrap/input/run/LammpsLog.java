package org.fermitrap.input.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.Cells;
import org.fermitrap.input.text.LineScanner;
import org.fermitrap.work.Refusal;

/**
 * The log of one bead.
 *
 * @param partition its number among the logs of its run
 * @param beads the logs that its script asks for, or 0
 * @param script the commands that all logs of its run share
 */
record LammpsLog(Recording recording, int partition, int beads, List<String> script, LammpsModel model) {
    /** In place of a partition, for a log that begins at a log command, after the line that gives it. */
    static final int UNNUMBERED = -1;

    private static final Pattern PARTITION = Pattern.compile("Processor partition = (\\d{1,6})\\s*");
    private static final Pattern BEFORE_TABLE = Pattern.compile("Per MPI rank memory.*|Memory usage per proc.*");

    /** A shorter table at the end is no production run. */
    private static final int LEAST_ROWS = 40;

    static boolean begins(List<String> head) {
        return head.stream().limit(5).anyMatch(line -> line.startsWith("LAMMPS ("))
                || head.stream().anyMatch(line -> BEFORE_TABLE.matcher(line).matches());
    }

    /** Tables in a row are one run, unless a command between them changed the system. Then the last run counts. */
    static Optional<LammpsLog> read(String file, LineScanner lines, ColumnMaps maps) throws IOException {
        LammpsInput input = new LammpsInput();
        List<Leftover> passedOver = new ArrayList<>();
        Optional<Stretch> chosen = Optional.empty();
        Optional<Stretch> open = Optional.empty();
        int partition = UNNUMBERED;
        boolean universe = false;
        boolean headerFollows = false;
        while (lines.advance()) {
            String line = lines.text();
            Matcher numbered = PARTITION.matcher(line);
            partition = numbered.matches() ? Integer.parseInt(numbered.group(1)) : partition;
            partition = partition == UNNUMBERED && line.startsWith("LAMMPS (") ? 0 : partition;
            universe |= line.matches("Running on \\d+ partitions.*");
            List<String> names = List.of(line.strip().split("\\s+", -1));
            if ((headerFollows && !line.startsWith("WARNING")) || names.get(0).equals("Step")) {
                int changes = input.changes();
                if (open.filter(stretch -> stretch.changes == changes && stretch.names.equals(names))
                        .isEmpty()) {
                    chosen = better(chosen, open, passedOver);
                    open = Optional.of(new Stretch(lines, names, input, maps));
                }
                open.get().readTable(lines);
                headerFollows = false;
            } else {
                headerFollows |= BEFORE_TABLE.matcher(line).matches();
                input.read(line);
            }
        }
        chosen = better(chosen, open, passedOver);
        if (chosen.isEmpty() && universe) {
            return Optional.empty();
        }
        Stretch run = chosen.orElseThrow(() ->
                new Refusal("this LAMMPS log has no table of a run; use thermo_style custom, with one line a step"));
        RunReader.requireEstimator(run.legend);
        Recording read = run.rows.orElseThrow().finish(file, SheetSource.NONE, Map.of());
        passedOver.addAll(read.unused());
        if (run.warnings > 0) {
            passedOver.add(new Leftover(run.line, Leftover.Fate.SET_ASIDE, run.warnings + " messages among the rows"));
        }
        return Optional.of(new LammpsLog(
                new Recording(
                        file,
                        read.legend(),
                        read.columns(),
                        read.starts(),
                        read.words(),
                        0,
                        passedOver,
                        read.temperature()),
                partition,
                input.beads(),
                run.script,
                run.model));
    }

    private static Optional<Stretch> better(
            Optional<Stretch> earlier, Optional<Stretch> later, List<Leftover> passedOver) {
        if (earlier.isEmpty() || later.isEmpty()) {
            return later.or(() -> earlier);
        }
        boolean replaces =
                later.get().size() >= Math.min(LEAST_ROWS, earlier.get().size());
        passedOver.add(new Leftover(
                (replaces ? earlier : later).get().line,
                Leftover.Fate.SET_ASIDE,
                "a run with other commands or columns"));
        return replaces ? later : earlier;
    }

    /** The tables of one system. */
    private static final class Stretch {
        final int line;
        final int changes;
        final List<String> names;
        final List<String> script;
        final Legend legend;
        final Optional<RowCollector> rows;
        LammpsModel model;
        int warnings;

        Stretch(LineScanner lines, List<String> names, LammpsInput input, ColumnMaps maps) {
            line = lines.number();
            changes = input.changes();
            script = List.copyOf(input.script());
            model = input.model();
            this.names = names;
            legend = maps.applyTo(Legend.of(
                    model.provenance(), names.stream().map(input::channel).toList()));
            rows = legend.estimators().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new RowCollector(lines, Cells.BLANKS, names.size(), legend));
        }

        int size() {
            return rows.map(RowCollector::rows).orElse(0);
        }

        void readTable(LineScanner lines) throws IOException {
            while (lines.advance()) {
                if (rows.isEmpty() || !rows.get().take()) {
                    if (lines.text().startsWith("ERROR")) {
                        throw new Refusal("line " + lines.number() + ": the run ended in " + Refusal.quote(lines.text())
                                + "; cut the log before this line to check its start");
                    }
                    if (lines.text().matches("Loop time.*|LAMMPS \\(.*")) {
                        model = model.endedBy(lines.text());
                        break;
                    }
                    warnings++;
                    rows.ifPresent(collector -> collector.passOver(lines.number(), lines.text()));
                }
            }
            rows.ifPresent(RowCollector::end);
        }
    }
}
