package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetParser;
import org.fermitrap.input.table.Statement;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.SystemKind;
import org.fermitrap.work.Refusal;

/** Reads the words of a raw run, whose rows are too many for a {@link Sheet}: its header, and what gives its point. */
public final class RunHeading {
    private final List<StatedSetting> options;
    private final List<String> maps;
    private final boolean strict;

    /**
     * The table in the first lines of a file.
     *
     * @param line of its first row
     * @param names empty strings if it has no header
     * @param samples the cells of each column in those lines
     */
    public record Heading(int line, List<String> names, List<Optional<Meaning>> meanings, List<List<String>> samples) {}

    /**
     * All words of a plain table.
     *
     * @param excerpt its first lines
     * @param later the lines among and after its rows that are none, by their numbers
     * @param columns the one value of each column that gives a setting
     */
    public record Words(String excerpt, Map<Integer, String> later, Map<Meaning.Given, String> columns) {}

    /** A point, and all that was not used for it. */
    public record Setup(RowPoint point, Unused unused) {}

    /** With the {@code NAME=MEANING} pairs of {@code --map}. */
    public RunHeading(Options options, List<String> maps) {
        this.options = StatedSetting.ofOptions(options);
        this.maps = maps;
        strict = options.flag(ClaimReader.STRICT);
    }

    /** The meaning of a word that the user gave as one. */
    public static Meaning required(String word, String option) {
        return Vocabulary.required(word, option);
    }

    /** The meaning of a name in {@code --columns}, where one such as "step" need have none. */
    public static Optional<Meaning> declared(String name) {
        return UsualNames.meaning(name).or(() -> Vocabulary.ofLetter(name));
    }

    private Vocabulary vocabulary() {
        return new Vocabulary(maps, Optional.empty());
    }

    public Heading heading(String excerpt) {
        Vocabulary vocabulary = vocabulary();
        Sheet sheet = SheetParser.read(excerpt, vocabulary);
        new UnusedPieces(sheet.leftovers(), sheet.trailing()).requireAllRead();
        Block table = table(sheet)
                .filter(block -> block.form() == Block.Form.TABLE || block.form() == Block.Form.SEMICOLONS)
                .orElseThrow(() -> new Refusal("no table of numbers was found; print a run in columns, "
                        + "with one row a step, and not as JSON or as name = value"));
        List<String> first = table.rows().get(0).cells();
        List<String> names = table.header().isEmpty() ? Collections.nCopies(first.size(), "") : table.header();
        List<Optional<Meaning>> meanings = ShortNames.meanings(table, names, vocabulary);
        for (int i = 0; i < names.size(); i++) {
            // A table leaves E_virial aside beside E, but each estimator of a run is checked.
            if (meanings.get(i).isEmpty()) {
                meanings.set(
                        i,
                        vocabulary
                                .peek(names.get(i))
                                .filter(meaning -> meaning instanceof Meaning.Result result && result.qualified()));
            }
        }
        return new Heading(
                table.rows().get(0).line(),
                names,
                meanings,
                IntStream.range(0, names.size())
                        .mapToObj(i -> table.rows().stream()
                                .map(row -> row.cells().get(i))
                                .toList())
                        .toList());
    }

    private static Optional<Block> table(Sheet sheet) {
        return sheet.blocks().stream().reduce((earlier, later) -> later);
    }

    /**
     * The point of a run.
     *
     * @param beads the number of logs, if there is one a bead, and else 0
     * @param unused its columns and lines that play no part
     */
    public Setup setup(Words words, int beads, List<Leftover> unused) {
        Vocabulary vocabulary = vocabulary();
        Sheet sheet = SheetParser.read(words.excerpt(), vocabulary);
        SystemEvidence evidence = new SystemEvidence(
                words.excerpt(),
                sheet,
                List.of(),
                vocabulary,
                options.stream().map(StatedSetting::setting).collect(Collectors.toSet()));
        Set<Enum<?>> idle = evidence.idleIn(evidence.kind().orElse(SystemKind.TRAP));
        if (!idle.isEmpty()) {
            vocabulary.hide(idle);
            sheet = SheetParser.read(words.excerpt(), vocabulary);
        }
        Optional<Block> table = table(sheet);
        List<Leftover> leftovers = new ArrayList<>(unused);
        List<Statement> trailing = new ArrayList<>();
        account(sheet, table, line -> line, vocabulary, leftovers, trailing);
        List<Integer> lines = List.copyOf(words.later().keySet());
        account(
                SheetParser.read(String.join("\n", words.later().values()), vocabulary),
                Optional.empty(),
                line -> lines.get(Math.max(1, line) - 1),
                vocabulary,
                leftovers,
                trailing);
        UnusedPieces unusedPieces = new UnusedPieces(leftovers, List.of());
        List<StatedSetting> cells = new ArrayList<>();
        words.columns().forEach((given, cell) -> {
            if (idle.contains(given.setting())) {
                unusedPieces.add(0, Leftover.Fate.UNKNOWN, given.setting().column());
            } else {
                cells.add(StatedSetting.ofText(
                        given, cell, "the column of " + given.setting().column()));
            }
        });
        if (beads > 0) {
            cells.add(StatedSetting.ofText(
                    new Meaning.Given(Setting.BEADS, ""), Integer.toString(beads), "the number of logs"));
        }
        RowPoint point = new PointResolver(vocabulary, options, trailing, unusedPieces)
                .resolve(
                        cells,
                        table.map(block -> block.rows().get(0).statements()).orElse(List.of()),
                        List.of(),
                        0);
        return new Setup(point, unusedPieces.settle(strict));
    }

    /** What stands beside the run's table is not checked, but its settings must fit. */
    private static void account(
            Sheet sheet,
            Optional<Block> table,
            IntUnaryOperator lineOf,
            Vocabulary vocabulary,
            List<Leftover> leftovers,
            List<Statement> statements) {
        List<Statement> found = new ArrayList<>(sheet.trailing());
        for (Leftover leftover : sheet.leftovers()) {
            String name = leftover.text().replaceFirst("^'(.*)'$", "$1");
            Leftover.Fate fate = leftover.fate() == Leftover.Fate.UNREAD
                    ? Leftover.Fate.PROSE
                    : vocabulary.peek(name).orElse(null) == Meaning.Other.IGNORED
                            ? Leftover.Fate.SET_ASIDE
                            : leftover.fate();
            leftovers.add(new Leftover(lineOf.applyAsInt(leftover.line()), fate, leftover.text()));
        }
        for (Block block : sheet.blocks()) {
            if (table.filter(main -> main.line() == block.line()).isEmpty()) {
                leftovers.add(new Leftover(
                        lineOf.applyAsInt(block.line()), Leftover.Fate.UNKNOWN, "values outside the table"));
                Block.Entry row = block.rows().get(0);
                found.addAll(row.statements());
                IntStream.range(0, block.header().size())
                        .filter(i -> vocabulary
                                .settingOf(block.header().get(i), row.cells().get(i))
                                .isPresent())
                        .forEach(i -> found.add(new Statement(
                                row.line(), block.header().get(i), row.cells().get(i), Statement.Force.MENTION, 0)));
            }
        }
        found.forEach(statement -> statements.add(statement.at(lineOf.applyAsInt(statement.line()), 0)));
    }
}
