package org.fermitrap.input.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.input.text.Cells;
import org.fermitrap.input.text.LineScanner;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** Reads the files of one command into runs, and hands each on as soon as it is whole. */
public final class RunReader {
    /** Of lines among the rows that differ only in their numbers, this many are read. */
    private static final int MOST_ALIKE = 20;

    private static final int MOST_TEXT_LINES = 5000;
    private static final int MOST_TABLES = 20;

    private final RunHeading heading;
    private final ColumnMaps maps;
    private final ReadingOptions options;
    private final Optional<Deck> deck;
    private final Consumer<Recording> runs;
    private final List<BeadLogs> logs = new ArrayList<>();
    private Optional<Legend> lastLegend = Optional.empty();

    public RunReader(ReadingOptions options, Optional<Deck> deck, Consumer<Recording> runs) {
        this.deck = deck;
        this.options = options;
        this.runs = runs;
        heading = new RunHeading(options);
        maps = new ColumnMaps(options.maps());
    }

    public void read(RunFile file) {
        try (InputStream in = file.open()) {
            read(file, in);
        } catch (IOException e) {
            throw RunFile.unreadable(file.name(), e);
        }
    }

    private void read(RunFile file, InputStream in) throws IOException {
        Optional<LammpsLog> log;
        try {
            if (file.arrays().isPresent()) {
                runs.accept(arrays(file.name(), file.arrays().get()));
                return;
            }
            LineScanner lines = new LineScanner(in);
            List<String> head = lines.head(RowText::showRows);
            if (!LammpsLog.begins(head)) {
                runs.accept(table(file.name(), lines, head));
                return;
            }
            lines.stopKeeping();
            log = LammpsLog.read(file.name(), lines, maps);
            log.ifPresent(found -> withDeck(found.recording().legend()));
        } catch (Refusal refusal) {
            throw refusal.at(file.name());
        }
        log.ifPresent(this::join);
        lastLegend = log.map(read -> read.recording().legend()).or(() -> lastLegend);
    }

    /** That of the table which was read last, even if it was then refused. */
    public Optional<Legend> lastLegend() {
        return lastLegend;
    }

    private void join(LammpsLog log) {
        logs.stream()
                .filter(run -> run.lacks(log))
                .max(Comparator.comparing(run -> run.isNamedLike(log)))
                .filter(run -> run.isNamedLike(log) || log.partition() > 0 || logs.size() == 1)
                .ifPresentOrElse(run -> run.add(log), () -> logs.add(new BeadLogs(log)));
    }

    /** Hands on the runs that had to wait for all their logs. */
    public void finish() {
        for (BeadLogs bundle : logs) {
            Recording run = bundle.close(options);
            try {
                runs.accept(run);
            } catch (Refusal refusal) {
                throw refusal.at(run.file());
            }
        }
        options.maps().requireUsed();
    }

    /**
     * The first table of some lines.
     *
     * @param excerpt the lines that may give settings, with its first rows
     * @param firstLine that of its first row
     */
    private record Start(List<String> preamble, SheetSource excerpt, Legend legend, int firstLine) {
        boolean isRun() {
            return !legend.estimators().isEmpty();
        }
    }

    private Start start(List<String> head) {
        int first = RowText.firstRow(head);
        List<String> preamble = head.subList(0, first);
        Optional<Legend> known =
                Programs.legend(preamble).filter(legend -> options.declared().isEmpty());
        if (known.isPresent()) {
            if (first == head.size()) {
                throw new Refusal("nothing was checked: the run has no rows yet");
            }
            return new Start(
                    preamble,
                    SheetSource.NONE,
                    maps.applyTo(withOptions(withDeck(known.get().withBins()))),
                    first + 1);
        }
        return plain(preamble, new SheetSource.Text(RowText.excerpt(head)));
    }

    private Start plain(List<String> preamble, SheetSource excerpt) {
        RunHeading.Heading plain = heading.heading(excerpt);
        return new Start(
                preamble, excerpt, maps.applyTo(withDeck(PlainTable.legend(plain, options.declared()))), plain.line());
    }

    private Recording arrays(String name, ArrayTable table) {
        Start start = plain(List.of(), new SheetSource.Columns(table, Math.min(table.rows(), RowText.SAMPLED)));
        lastLegend = Optional.of(start.legend);
        requireEstimator(start.legend);
        RunRows rows = new RunRows(start.legend);
        for (int row = 0; row < table.rows(); row++) {
            rows.add(start.firstLine + row, table.row(row));
        }
        return rows.finish(name, start.excerpt, Map.of());
    }

    private Legend withDeck(Legend legend) {
        return deck.map(given -> given.applyTo(legend)).orElse(legend);
    }

    private Legend withOptions(Legend legend) {
        boolean reweighted = options.maps().meanings().get("w_gsf") == Meaning.Other.LOG_WEIGHT
                || options.find(Setting.ACTION)
                        .filter(action -> action.typed().equals(Setting.ACTION.parse("suzuki-chin")))
                        .isPresent();
        return legend.program().equals(Provenance.PIMD_B) && reweighted ? Programs.reweighted(legend) : legend;
    }

    /** The run is the first table with steps and an estimator, else the first with an estimator, else the last. */
    private Start run(LineScanner lines, List<String> head) throws IOException {
        Optional<Start> first = attempt(head);
        if (first.filter(RunReader::hasSteps).isPresent()) {
            return first.orElseThrow();
        }
        Optional<Start> chosen = first;
        Optional<List<String>> rest = LeadingTables.withoutFirst(lines.head(all -> false));
        for (int tables = 0;
                rest.isPresent()
                        && tables < MOST_TABLES
                        && chosen.filter(RunReader::hasSteps).isEmpty();
                tables++) {
            Optional<Start> later = attempt(rest.get());
            chosen = later.isPresent() && replaces(later.get(), chosen) ? later : chosen;
            rest = LeadingTables.withoutFirst(rest.get());
        }
        return chosen.orElseGet(() -> start(head));
    }

    private Optional<Start> attempt(List<String> head) {
        try {
            return Optional.of(start(head));
        } catch (Refusal noRun) {
            return Optional.empty();
        }
    }

    private static boolean hasSteps(Start start) {
        return start.isRun()
                && (!start.legend.program().isEmpty()
                        || start.legend.channels().stream().anyMatch(channel -> channel.role() == Channel.Role.STEP));
    }

    /** A table that may be a run gives way only to one that surely is. */
    private static boolean replaces(Start later, Optional<Start> earlier) {
        return hasSteps(later) || earlier.filter(Start::isRun).isEmpty();
    }

    private Recording table(String file, LineScanner lines, List<String> head) throws IOException {
        Start start = run(lines, head);
        lines.stopKeeping();
        Legend legend = start.legend;
        lastLegend = Optional.of(legend);
        if (legend.program().equals(Provenance.PIMC) && file.matches("(?:.*[/\\\\])?gce-[^/\\\\]*")) {
            throw new Refusal(
                    "a gce file is grand canonical, and the exact values are for a fixed N; run pimc with --canonical");
        }
        requireEstimator(legend);
        while (lines.number() < start.firstLine) {
            if (!lines.advance()) {
                throw new Refusal("nothing was checked: the run has no rows yet");
            }
        }
        RowCollector rows = collector(lines, legend);
        passOverAbove(start, head, rows);
        Map<Integer, String> later = new TreeMap<>();
        Map<String, Set<String>> alike = new HashMap<>();
        Set<String> above = start.preamble.stream().map(String::strip).collect(Collectors.toSet());
        Set<List<String>> wordsAbove = above.stream().map(RowText::words).collect(Collectors.toSet());
        do {
            if (!rows.take()) {
                String text = lines.text().strip();
                if (isHeader(text, wordsAbove, legend, lines.number())) {
                    rows.interrupt();
                } else if (!legend.program().isEmpty() && !RowText.isComment(text)) {
                    throw new Refusal("line " + lines.number() + " is no row of " + legend.program()
                            + "; mend it, or put # before it");
                } else if (!above.contains(text)) {
                    rows.passOver(lines.number(), text);
                    Set<String> seen =
                            alike.computeIfAbsent(text.replaceAll("[\\d\\s.+-]+", " "), shape -> new HashSet<>());
                    if (legend.program().isEmpty() && seen.size() < MOST_ALIKE && seen.add(text)) {
                        later.put(lines.number(), text);
                    }
                }
                if (later.size() > MOST_TEXT_LINES) {
                    throw new Refusal("the file is past the limit of " + MOST_TEXT_LINES
                            + " different lines of text among its rows; cut them out");
                }
            }
        } while (lines.advance());
        return rows.finish(file, start.excerpt, later);
    }

    /** The sheet of a plain table accounts for the lines above its rows, but not for a table that came before. */
    private static void passOverAbove(Start start, List<String> head, RowCollector rows) {
        int first = RowText.firstRow(head);
        if (first < start.preamble.size()) {
            rows.leaveOut(new Leftover(first + 1, Leftover.Fate.SET_ASIDE, "a table before the run"));
        }
        IntStream.range(0, start.legend.program().isEmpty() ? 0 : start.preamble.size())
                .filter(i -> !RowText.isComment(start.preamble.get(i)))
                .forEach(i -> rows.passOver(i + 1, start.preamble.get(i)));
    }

    static void requireEstimator(Legend legend) {
        if (legend.estimators().isEmpty()) {
            throw new Refusal("nothing was checked: no column ("
                    + legend.names().stream().limit(12).map(Refusal::quote).collect(Collectors.joining(", "))
                    + ") is a known estimator; "
                    + (legend.program().equals(Provenance.LAMMPS)
                            ? "PotEng has a trap only after fix_modify energy yes; "
                            : "")
                    + "name one, as in --map NAME=U or --map 'a+b=U', or all with --columns");
        }
    }

    /** With the separator that gives the first row its columns. */
    private static RowCollector collector(LineScanner lines, Legend legend) {
        for (char separator : new char[] {';', '\t', ',', Cells.BLANKS}) {
            Cells cells = new Cells(lines, separator);
            int count = cells.split();
            int named = legend.channels().size();
            if (count >= named
                    && String.join("", cells.texts().subList(named, count)).isEmpty()) {
                return new RowCollector(lines, separator, count, legend);
            }
        }
        throw new Refusal("line " + lines.number() + " does not have the "
                + legend.channels().size()
                + " columns of its header; separate them by blanks, tabs, commas or semicolons");
    }

    /** Whether a line among the rows is their header again. Another header is refused. */
    private static boolean isHeader(String text, Set<List<String>> above, Legend legend, int line) {
        List<String> words = RowText.words(text);
        long named = words.stream().filter(legend.names()::contains).count();
        boolean header = Programs.describesColumn(text)
                || (named > 0 && 2 * named >= words.size() && words.stream().noneMatch(PrintedNumber::resembles));
        boolean same = above.contains(words);
        if (header && !same) {
            throw new Refusal("line " + line + " begins a table with other columns; give each table its own file");
        }
        return same && (header || !RowText.isComment(text));
    }
}
