package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetParser;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.table.Statement;
import org.fermitrap.request.Setting;
import org.fermitrap.request.SystemKind;
import org.fermitrap.work.Refusal;

/** Reads the words of a raw run, whose rows are too many for a {@link Sheet}: its header, and what gives its point. */
public final class RunHeading {
    private final ReadingOptions options;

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
    public record Words(SheetSource excerpt, Map<Integer, String> later, Map<Meaning.Given, String> columns) {}

    /**
     * A point, and all that was not used for it.
     *
     * @param bins the point and the place that the name of each bin gives
     */
    public record Setup(RowPoint point, Map<Meaning.Result, RowPoint> bins, Unused unused) {}

    public RunHeading(ReadingOptions options) {
        this.options = options;
    }

    /** The meaning of a name in {@code --columns}, where one such as "step" need have none. */
    public static Optional<Meaning> declared(String name) {
        return Vocabulary.ofRunOnly(name)
                .or(() -> UsualNames.meaning(name))
                .filter(meaning -> !(meaning instanceof Meaning.Bars))
                .or(() -> Vocabulary.ofLetter(name))
                .or(() -> Vocabulary.abbreviated(name));
    }

    /** What it holds, apart from any sign. */
    public static Optional<Meaning.Result> result(Meaning meaning) {
        return meaning instanceof Meaning.TimesSign product
                ? Optional.of(product.result())
                : meaning instanceof Meaning.Result result ? Optional.of(result) : Optional.empty();
    }

    /** Whether it is one of the many values of a quantity, and says which, as density(r=0.5) does. */
    public static boolean isBin(Meaning meaning) {
        return result(meaning)
                .filter(result -> !result.observable().coordinates().isEmpty()
                        && !result.conditions().isEmpty())
                .isPresent();
    }

    public Heading heading(SheetSource excerpt) {
        Vocabulary vocabulary = new Vocabulary(options);
        vocabulary.hide(Stream.concat(SystemEvidence.OF_PROFILES.stream(), SystemEvidence.OF_CORRELATIONS.stream())
                .collect(Collectors.toSet()));
        // A bare density may be that of a liquid, but a bin says what it is.
        vocabulary.keepBins();
        Sheet sheet = excerpt.sheet(vocabulary);
        // Lines above the table are the program's banner, so one that cannot be read is no error.
        int top = table(sheet).map(Block::line).orElse(0);
        Leftover.requireAllRead(
                sheet.leftovers().stream().filter(piece -> piece.line() >= top).toList());
        Block table = table(sheet)
                .filter(block -> block.form() == Block.Form.TABLE || block.form() == Block.Form.SEMICOLONS)
                .orElseThrow(() -> new Refusal("no table of numbers was found; print a run in columns, "
                        + "with one row a step, and not as JSON or as name = value"));
        List<String> first = table.rows().get(0).cells();
        List<String> names = table.header().isEmpty() ? Collections.nCopies(first.size(), "") : table.header();
        List<Optional<Meaning>> meanings = ShortNames.meanings(table, names, vocabulary, true);
        // An ignored column keeps its usual meaning here, since a run that has energies must pass on one of them.
        IntStream.range(0, names.size())
                .filter(i -> meanings.get(i).orElse(null) == Meaning.Other.IGNORED)
                .forEach(i -> meanings.set(i, declared(names.get(i))));
        IntStream.range(0, names.size())
                .forEach(i -> declared(names.get(i))
                        .map(this::atPlaceOfOptions)
                        .filter(meaning ->
                                isBin(meaning) || (meanings.get(i).isEmpty() && isOfItsSystem(meaning, excerpt)))
                        .ifPresent(meaning -> meanings.set(i, Optional.of(meaning))));
        List<List<String>> rows = table.rows().stream().map(Block.Entry::cells).toList();
        return new Heading(
                table.rows().get(0).line(),
                names,
                meanings,
                IntStream.range(0, names.size())
                        .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                        .toList());
    }

    /** A bare name such as "structure" is a bin if the options say where it is taken. */
    private Meaning atPlaceOfOptions(Meaning meaning) {
        return result(meaning)
                .filter(bare -> bare.conditions().isEmpty()
                        && bare.observable()
                                .isLocatedBy(setting -> options.find(setting).isPresent()))
                .map(bare -> bare.under(bare.observable().coordinates().stream()
                        .flatMap(setting -> options.find(setting).stream())
                        .collect(Collectors.toMap(
                                StatedSetting::setting,
                                option -> option.setting().typed(option.typed())))))
                .map(placed -> meaning instanceof Meaning.TimesSign ? new Meaning.TimesSign(placed) : (Meaning) placed)
                .orElse(meaning);
    }

    /** Whether a hidden name counts in the system of this file. In a trap, "exchange" is no energy. */
    private boolean isOfItsSystem(Meaning meaning, SheetSource excerpt) {
        if (!(meaning instanceof Meaning.Result result
                && result.observable().coordinates().isEmpty()
                && SystemEvidence.OF_CORRELATIONS.contains(result.observable()))) {
            return false;
        }
        SystemEvidence evidence = new SystemEvidence(excerpt, options);
        evidence.add(result);
        return !evidence.idleIn(evidence.kind().orElse(SystemKind.TRAP)).contains(result.observable());
    }

    private static Optional<Block> table(Sheet sheet) {
        return sheet.blocks().stream().reduce((earlier, later) -> later);
    }

    /**
     * The point of a run.
     *
     * @param beads the number of logs, if there is one a bead, and else 0
     * @param unused its columns and lines that play no part
     * @param bins those of its estimators that have a coordinate
     */
    public Setup setup(Words words, int beads, List<Leftover> unused, List<Meaning.Result> bins) {
        SystemEvidence evidence = new SystemEvidence(words.excerpt(), options);
        bins.forEach(evidence::add);
        Vocabulary vocabulary = evidence.vocabulary();
        vocabulary.keepBins();
        SystemKind kind = evidence.kind().orElse(SystemKind.TRAP);
        Sheet sheet = evidence.sheetIn(kind);
        // Each bin has its own imaginary time, so a tau that holds for the whole run is its time step.
        vocabulary.readBesideCorrelations(Set.of());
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
        UnusedPieces unusedPieces = new UnusedPieces(leftovers, List.of(), vocabulary);
        List<StatedSetting> cells = new ArrayList<>();
        words.columns().forEach((given, cell) -> {
            if (evidence.idleIn(kind).contains(given.setting())) {
                unusedPieces.add(0, Leftover.Fate.UNKNOWN, given.setting().column());
            } else {
                cells.add(StatedSetting.ofText(
                        given, cell, "the column of " + given.setting().column()));
            }
        });
        options.maps().meanings().values().stream()
                .filter(meaning -> meaning instanceof Meaning.Result && !isBin(meaning))
                .forEach(result -> cells.addAll(StatedSetting.inNameOf((Meaning.Result) result)));
        if (beads > 0) {
            cells.add(StatedSetting.ofText(
                    new Meaning.Given(Setting.BEADS, ""), Integer.toString(beads), "the number of logs"));
        }
        PointResolver resolver = new PointResolver(vocabulary, options.settings(), trailing, unusedPieces);
        List<Statement> statements =
                table.map(block -> block.rows().get(0).statements()).orElse(List.of());
        RowPoint point = resolver.resolve(cells, statements, List.of(), 0);
        evidence.requireAllAxes(point);
        Map<Meaning.Result, RowPoint> places = new HashMap<>();
        // A bin at another point must not bear out what the file says of the run.
        PointResolver ofBins = resolver.forTrial();
        bins.forEach(bin -> places.put(bin, ofBins.resolve(cells, statements, StatedSetting.inNameOf(bin), 0)));
        return new Setup(point, places, unusedPieces.settle(options.strict()));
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
            Leftover.Fate fate = leftover.fate() == Leftover.Fate.UNREAD ? Leftover.Fate.PROSE : leftover.fate();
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
