package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.text.Cells;
import org.fermitrap.input.text.LineScanner;
import org.fermitrap.work.Refusal;

/** Gathers the rows of one table, through the restarts and the cut lines that running jobs leave. */
final class RowCollector {
    private static final int MOST_ROWS = 10_000_000;
    private static final int MOST_RESTARTS = 1000;

    /** Beside its columns, a row needs room in the few arrays that the statistics take. */
    private static final int WORKING_COLUMNS = 3;

    private final LineScanner line;
    private final Cells cells;
    private final Legend legend;
    private final int width;
    private final int[] wanted;
    private final Samples[] columns;
    private final double[] values;
    private final long rowsThatFit;
    private final List<Integer> starts = new ArrayList<>(List.of(0));
    private final List<Leftover> dropped = new ArrayList<>();
    private final Map<Integer, String> constants = new TreeMap<>();

    /** The place of the steps among the wanted columns, or −1. */
    private final int step;

    private final Steps steps = new Steps();

    /** The words of a row that are no numbers. */
    private long labels;

    /** The column of temperatures or −1, and some of its values. It only serves a hint, so not every row is read. */
    private final int thermometer;

    private final Samples temperatures = new Samples();

    private int rows;
    private int restarts;
    private boolean interrupted;
    private String lastCellAbove = "";

    /** A row that cannot be read, which is forgiven if the writing broke off there. */
    private Optional<Leftover> broken = Optional.empty();

    RowCollector(LineScanner line, char separator, int width, Legend legend) {
        this.line = line;
        this.legend = legend;
        this.width = width;
        cells = new Cells(line, separator);
        thermometer = legend.temperature().map(legend.channels()::indexOf).orElse(-1);
        Set<Integer> needed = legend.needed();
        int stepColumn = legend.channels().stream().map(Channel::role).toList().indexOf(Channel.Role.STEP);
        if (stepColumn >= 0) {
            needed.add(stepColumn);
        }
        wanted = needed.stream().mapToInt(Integer::intValue).toArray();
        step = List.copyOf(needed).indexOf(stepColumn);
        columns = Stream.generate(Samples::new).limit(wanted.length).toArray(Samples[]::new);
        values = new double[wanted.length];
        rowsThatFit =
                (long) (0.9 * Runtime.getRuntime().maxMemory()) / Double.BYTES / (wanted.length + WORKING_COLUMNS);
    }

    int rows() {
        return rows;
    }

    /** Takes the scanner's line if it is a row or is blank, and else leaves it to the caller. */
    boolean take() {
        int count = cells.split();
        int unreadable = count == width ? parse() : 0;
        if (unreadable < 0 && !isCutShort()) {
            if (rows == 0) {
                labels = RowText.labels(line.text());
            } else if (broken.isPresent() && step >= 0 && values[step] <= lastStep()) {
                interrupt();
            }
            requireUnbroken();
            add();
            return true;
        }
        String text = line.text();
        if (RowText.words(text).isEmpty()) {
            return true;
        }
        boolean endsInHeader = legend.names().size() > 1
                && String.join(" ", RowText.words(text)).endsWith(String.join(" ", legend.names()));
        boolean numbered = text.matches("[\\s\"]*[+-]?\\.?\\d[^\\s%]*(?:\\s.*)?");
        boolean plain = RowText.labels(text.replaceFirst("#.*", "")) <= labels;
        boolean rowLike = numbered
                ? plain || endsInHeader || count == width
                : (plain && RowText.isRow(text)) || (line.isUnfinished() && text.matches("[\\s+.-]*"));
        if (RowText.isComment(text) || !rowLike) {
            return false;
        }
        requireUnbroken();
        broken = Optional.of(new Leftover(
                line.number(),
                Leftover.Fate.SET_ASIDE,
                count != width
                        ? "this row has " + count + " numbers where the others have " + width
                                + "; mend it, or put # before it"
                        : unreadable < 0 ? "" : describe(wanted[unreadable])));
        if (count == width && unreadable >= 0 && isNotFinite(wanted[unreadable]) && !line.isUnfinished()) {
            requireUnbroken();
        }
        if (endsInHeader || text.indexOf('#') > 0) {
            interrupt();
        }
        return true;
    }

    /** The place of the first wanted cell that is no finite number, or −1. */
    private int parse() {
        for (int i = 0; i < wanted.length; i++) {
            values[i] = i == step ? steps.read(cells, wanted[i]) : cells.number(wanted[i]);
            if (!(Math.abs(values[i]) < 1e150)) {
                return i;
            }
        }
        return -1;
    }

    private boolean isNotFinite(int column) {
        return !cells.text(column).matches("[+-]?[\\d.]*(?:\\d[eEdD][+-]?)?")
                || cells.text(column).isEmpty();
    }

    private String describe(int column) {
        String cell = cells.text(column);
        return Refusal.quote(legend.names().get(column)) + " is "
                + (cell.isEmpty() ? "empty, as some programs write NaN" : Refusal.quote(cell))
                + (cell.matches("(?i)[+-]?(?:nan|inf).*|\\*+")
                        ? ": the run has blown up with a NaN or an overflow, so it has "
                                + "no mean; cut the file before this line to check its start"
                        : ", which is no number that can be averaged; mend the row, or put # before it");
    }

    /** A number that lost digits of its exponent would still be one, and far off. */
    private boolean isCutShort() {
        if (wanted[wanted.length - 1] != width - 1) {
            return false;
        }
        if (rows == 0 || (rows & 1023) == 1) {
            lastCellAbove = cells.text(width - 1);
        }
        return line.isUnfinished()
                && (shape(cells.text(width - 1)) < shape(lastCellAbove)
                        || 2 * cells.text(width - 1).length() < lastCellAbove.length());
    }

    private static int shape(String number) {
        return number.replaceFirst("^[^eEdD]*", "").length() + (number.matches(".*[.,].*") ? 1 : 0);
    }

    private void requireUnbroken() {
        if (broken.isPresent()) {
            throw new Refusal(
                    "line " + broken.get().line() + ": " + broken.get().text());
        }
    }

    /** The writing broke off here, and may have begun again. */
    void interrupt() {
        broken.filter(row -> rows > 0).ifPresent(row -> {
            dropped.add(new Leftover(row.line(), Leftover.Fate.SET_ASIDE, "a row that is cut short"));
            broken = Optional.empty();
        });
        requireUnbroken();
        interrupted = true;
    }

    private void add() {
        if (rows > 0
                && (step < 0
                        ? interrupted
                        : values[step] < lastStep() || (interrupted && values[step] == lastStep()))) {
            restart();
        }
        interrupted = false;
        if (!legend.settings().isEmpty()) {
            legend.settings().keySet().forEach(this::requireConstant);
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
        }
        if (thermometer >= 0 && (rows < 4096 || rows % 16 == 0)) {
            temperatures.add(cells.number(thermometer));
        }
        rows++;
    }

    private double lastStep() {
        return columns[step].get(rows - 1);
    }

    private void requireConstant(int column) {
        String first = constants.computeIfAbsent(column, cells::text);
        if (!first.equals(cells.text(column))) {
            throw new Refusal("line " + line.number() + ": "
                    + Refusal.quote(legend.names().get(column)) + " changes from " + Refusal.quote(first) + " to "
                    + Refusal.quote(cells.text(column))
                    + ", so this is not one run at one point; split the file, use compare, or use --map NAME=ignore");
        }
    }

    /** From a checkpoint, a run does some steps again. From its first step, it is a new one with its own transient. */
    private void restart() {
        int start = starts.get(starts.size() - 1);
        boolean afresh = step < 0 || values[step] <= columns[step].get(start);
        if ((afresh || values[step] < lastStep()) && ++restarts > MOST_RESTARTS) {
            throw new Refusal("line " + line.number() + ": the run starts again over " + MOST_RESTARTS
                    + " times; give each walker its own file, or use --map NAME=ignore on the steps");
        }
        if (afresh) {
            starts.add(rows);
            return;
        }
        int before = rows;
        while (lastStep() >= values[step]) {
            rows--;
        }
        Arrays.stream(columns).forEach(column -> column.keepFirst(rows));
        if (before - rows > 1) {
            dropped.add(new Leftover(
                    line.number(), Leftover.Fate.SET_ASIDE, (before - rows) + " rows whose steps a restart repeats"));
        }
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
    Recording finish(String file, String excerpt, Map<Integer, String> later) {
        interrupt();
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
