package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.NumberRow;
import org.fermitrap.input.text.Numeral;
import org.fermitrap.work.Refusal;

/** The rows of one run, through the restarts that running jobs make. */
final class RunRows {
    private static final int MOST_ROWS = 10_000_000;
    private static final int MOST_RESTARTS = 1000;

    /** Rows that a restart repeats begin within so many strides of the row before them. */
    private static final int LONGEST_LEAP = 100;

    /** A report names fewer lines than this, and then says that there are others. */
    private static final int MOST_NOTED = 100;

    /** Beside its columns, a row needs room in the few arrays that the statistics take. */
    private static final int WORKING_COLUMNS = 3;

    /** The columns whose numbers are kept. */
    final int[] wanted;

    /** The place of the steps among the wanted columns, or −1. */
    final int step;

    private final Legend legend;
    private final Samples[] columns;
    private final long rowsThatFit;
    private final List<Integer> starts = new ArrayList<>(List.of(0));
    private final List<Leftover> dropped = new ArrayList<>();
    private final Map<Integer, String> constants = new TreeMap<>();

    /** The column of temperatures or −1, and some of its values. It only serves a hint, so not every row is read. */
    private final int thermometer;

    private final Samples temperatures = new Samples();
    private int rows;
    private int restarts;
    private int noted;
    private boolean interrupted;

    RunRows(Legend legend) {
        this.legend = legend;
        thermometer = legend.temperature().map(legend.channels()::indexOf).orElse(-1);
        Set<Integer> needed = legend.needed();
        legend.asides().forEach(aside -> needed.add(aside.terms().get(0).column()));
        int stepColumn = legend.channels().stream().map(Channel::role).toList().indexOf(Channel.Role.STEP);
        if (stepColumn >= 0) {
            needed.add(stepColumn);
        }
        wanted = needed.stream().mapToInt(Integer::intValue).toArray();
        step = List.copyOf(needed).indexOf(stepColumn);
        columns = Stream.generate(Samples::new).limit(wanted.length).toArray(Samples[]::new);
        rowsThatFit =
                (long) (0.9 * Runtime.getRuntime().maxMemory()) / Double.BYTES / (wanted.length + WORKING_COLUMNS);
    }

    int size() {
        return rows;
    }

    /** Whether a row with these values does a step again. */
    boolean goesBack(double[] values) {
        return step >= 0 && values[step] <= lastStep();
    }

    /** The writing broke off here, and may have begun again. */
    void interrupt() {
        interrupted = true;
    }

    /** Has the report name a line of text, if that has a number. */
    void noteNumbers(int line, String text) {
        if (noted < MOST_NOTED
                && Numeral.in(text).stream().anyMatch(numeral -> numeral.kind() != Numeral.Kind.IN_WORD)) {
            noted++;
            leaveOut(new Leftover(line, Leftover.Fate.NOTED_NUMBER, ""));
        }
    }

    void leaveOut(Leftover piece) {
        dropped.add(piece);
    }

    /** Whether a number can be averaged, and its square too. */
    static boolean isSample(double value) {
        return Math.abs(value) < 1e150;
    }

    /** Why a cell cannot be averaged. */
    String describe(int column, String cell) {
        return Refusal.quote(legend.names().get(column)) + " is "
                + (cell.isEmpty() ? "empty, as some programs write NaN" : Refusal.quote(cell))
                + (cell.matches("(?i)[+-]?(?:nan|inf).*|\\*+")
                        ? ": the run has blown up with a NaN or an overflow, so it has "
                                + "no mean; cut the file before this line to check its start"
                        : ", which is no number that can be averaged; mend the row, or put # before it");
    }

    /** A row of arrays, which is never cut short. */
    void add(int line, NumberRow cells) {
        double[] values = new double[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            values[i] = cells.number(wanted[i]);
            if (!isSample(values[i])) {
                throw new Refusal("line " + line + ": " + describe(wanted[i], cells.text(wanted[i])));
            }
        }
        add(line, values, cells);
    }

    /** The values are those of the wanted columns. */
    void add(int line, double[] values, NumberRow cells) {
        if (rows > 0
                && (step < 0
                        ? interrupted
                        : values[step] < lastStep() || (interrupted && values[step] == lastStep()))) {
            restart(line, values[step < 0 ? 0 : step]);
        }
        interrupted = false;
        if (!legend.settings().isEmpty()) {
            legend.settings().keySet().forEach(column -> requireConstant(line, column, cells));
        }
        if (rows >= MOST_ROWS || rows >= rowsThatFit) {
            throw new Refusal(
                    rows >= MOST_ROWS
                            ? "the file is past the limit of " + MOST_ROWS + " rows; thin it, or split it"
                            : "the file is past the limit of " + rowsThatFit + " rows for "
                                    + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MiB of memory; give java a larger -Xmx, or use --map NAME=ignore");
        }
        for (int i = 0; i < wanted.length; i++) {
            columns[i].add(values[i]);
            if (Integer.bitCount(rows) <= 1) {
                columns[i].showPrinted(cells.text(wanted[i]));
            }
        }
        if (thermometer >= 0 && (rows < 4096 || rows % 16 == 0)) {
            temperatures.add(cells.number(thermometer));
        }
        rows++;
    }

    private double lastStep() {
        return columns[step].get(rows - 1);
    }

    private void requireConstant(int line, int column, NumberRow cells) {
        String first = constants.computeIfAbsent(column, cells::text);
        if (!first.equals(cells.text(column))) {
            throw new Refusal("line " + line + ": "
                    + Refusal.quote(legend.names().get(column)) + " changes from " + Refusal.quote(first) + " to "
                    + Refusal.quote(cells.text(column))
                    + ", so this is not one run at one point; split the file, use compare, or use --map NAME=ignore");
        }
    }

    /** From a checkpoint, a run does some steps again. From its first step, it is a new one with its own transient. */
    private void restart(int line, double toStep) {
        int start = starts.get(starts.size() - 1);
        boolean afresh = step < 0 || toStep <= columns[step].get(start);
        if ((afresh || toStep < lastStep()) && ++restarts > MOST_RESTARTS) {
            throw new Refusal("line " + line + ": the run starts again over " + MOST_RESTARTS
                    + " times; give each walker its own file, or use --map NAME=ignore on the steps");
        }
        if (afresh) {
            starts.add(rows);
            return;
        }
        int before = rows;
        while (lastStep() >= toStep) {
            rows--;
        }
        double stride = (lastStep() - columns[step].get(start)) / (rows - 1 - start);
        if (columns[step].get(rows) - lastStep() > LONGEST_LEAP * stride) {
            throw new Refusal("line " + line + ": the steps above leap ahead and here fall back, "
                    + "which no restart does; mend those rows, or put # before them");
        }
        Arrays.stream(columns).forEach(column -> column.keepFirst(rows));
        leaveOut(new Leftover(
                line,
                Leftover.Fate.SET_ASIDE,
                before - rows > 1
                        ? (before - rows) + " rows whose steps a restart repeats"
                        : "a step that is printed again"));
    }

    /** A run that was repeated with its seed adds nothing, and would make the error look smaller. */
    private void dropRepeats() {
        for (int later = starts.size() - 1; later > 0; later--) {
            int from = starts.get(later);
            int length = (later + 1 < starts.size() ? starts.get(later + 1) : rows) - from;
            int earlier = starts.get(later - 1);
            int shared = Math.min(length, from - earlier);
            if (shared > 1
                    && IntStream.range(0, shared)
                            .allMatch(i -> Arrays.stream(columns)
                                    .allMatch(column -> column.get(earlier + i) == column.get(from + i)))) {
                remove(length > shared ? earlier : from, shared);
                starts.remove(later);
                IntStream.range(later, starts.size()).forEach(i -> starts.set(i, starts.get(i) - shared));
                dropped.add(new Leftover(0, Leftover.Fate.SET_ASIDE, shared + " rows that a rerun repeats"));
            }
        }
    }

    private void remove(int from, int count) {
        rows -= count;
        for (Samples column : columns) {
            IntStream.range(from, rows).forEach(row -> column.set(row, column.get(row + count)));
            column.keepFirst(rows);
        }
    }

    /** With the words of a plain table, or none. */
    Recording finish(String file, SheetSource excerpt, Map<Integer, String> later) {
        if (rows == 0) {
            throw new Refusal("nothing was checked: the run has no rows yet");
        }
        dropRepeats();
        Map<Integer, Samples> byColumn = new TreeMap<>();
        IntStream.range(0, wanted.length).forEach(i -> byColumn.put(wanted[i], columns[i]));
        Map<Meaning.Given, String> settings = new LinkedHashMap<>();
        legend.settings().forEach((column, given) -> settings.put(given, constants.getOrDefault(column, "")));
        return new Recording(
                file,
                legend,
                byColumn,
                starts,
                new RunHeading.Words(excerpt, later, settings),
                0,
                Stream.concat(legend.unused().stream(), dropped.stream()).toList(),
                IntStream.range(temperatures.size() / 4, temperatures.size())
                        .mapToDouble(temperatures::get)
                        .filter(Double::isFinite)
                        .average());
    }
}
