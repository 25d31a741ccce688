package org.fermitrap.input.meaning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Statement;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** Turns the rows under one header into claims, each of which is a value to check at its point. */
final class BlockReader {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:mean|average|avg)[ _].*");

    /** The text that fixes a value's point, so that a point that repeats is parsed and held once. */
    private record Place(List<String> cells, List<Statement> statements, Map<Setting, String> conditions) {}

    private final SheetReader sheet;
    private final Vocabulary vocabulary;
    private final PointResolver resolver;
    private final UnusedPieces unusedPieces;
    private final Block block;
    private final Layout layout;
    private final DecimalMark mark;
    private final Map<Place, RowPoint> points = new HashMap<>();
    private final Map<List<String>, List<Statement>> mentionsInCells = new HashMap<>();

    /** Rows of a table of quantities and values that gave a setting. */
    private final Map<Setting, StatedSetting> fromRows = new EnumMap<>(Setting.class);

    /** The settings among those rows that no row with a result has used yet. */
    private final Map<Setting, Statement> unfollowed = new EnumMap<>(Setting.class);

    /** The unknown columns whose names make even a number speak of the model. */
    private final Set<Integer> telling;

    /** The columns that are not checked although their names are those of quantities. */
    private final Map<Integer, Meaning.Result> asides = new HashMap<>();

    BlockReader(SheetReader sheet, PointResolver resolver, Block block, Layout layout) {
        this.sheet = sheet;
        vocabulary = sheet.vocabulary;
        this.resolver = resolver;
        unusedPieces = sheet.unusedPieces;
        this.block = block;
        this.layout = layout;
        telling = layout.unknown().stream()
                .filter(column -> Stream.of("0", "0.5", "2")
                        .anyMatch(number -> !Statement.inValue(layout.header().get(column), number, vocabulary)
                                .isEmpty()))
                .collect(Collectors.toSet());
        if (!sheet.surveying && !layout.results().isEmpty()) {
            layout.unchecked()
                    .forEach(column -> ShortNames.meaningAside(block, column.index(), vocabulary)
                            .ifPresent(meaning -> asides.put(column.index(), meaning)));
        }
        List<Integer> used = layout.results().isEmpty()
                ? IntStream.range(0, layout.header().size()).boxed().toList()
                : layout.usedColumns();
        mark = DecimalMark.of(
                block.rows().stream()
                        .map(Block.Entry::cells)
                        .flatMap(cells -> used.stream().map(cells::get)),
                block.form() == Block.Form.SEMICOLONS);
    }

    void read() {
        InputLimits.requireValues(sheet.claims.size()
                + (long) block.rows().size() * layout.results().size());
        for (int column : layout.unknown()) {
            int line = block.form() == Block.Form.LABELLED ? block.rows().get(0).lineOf(column) : block.line();
            unusedPieces.add(line, Leftover.Fate.UNKNOWN, layout.name(column));
        }
        layout.ignored().forEach(column -> unusedPieces.add(0, Leftover.Fate.SET_ASIDE, layout.name(column)));
        boolean counted = layout.others().containsKey(Meaning.Other.SAMPLES)
                || unusedPieces.hasUnknown(name -> UsualNames.meaning(name).equals(Optional.of(Meaning.Other.SAMPLES)));
        for (Layout.ResultColumn column : layout.results()) {
            if (column.spread() && counted) {
                String name = layout.header().get(column.bars().get(0));
                unusedPieces.add(
                        block.line(),
                        Leftover.Fate.UNREAD,
                        Refusal.quote(name)
                                + " beside a count of samples is their spread, not the error of their mean;"
                                + " give that error, or if this is it, use --map '" + name + "=error'");
            }
        }
        for (Layout.GivenColumn column : layout.givens()) {
            String name = layout.header().get(column.index());
            if (vocabulary.isGuess(name)
                    && sheet.options.declared().isEmpty()
                    && sheet.options.find(column.setting().slot()).isEmpty()) {
                resolver.guess(
                        block.line(),
                        name,
                        name + " as "
                                + (column.setting() == Setting.TIME_STEP
                                        ? "beta over the beads"
                                        : column.setting().option().name()));
            }
        }
        IntStream.range(0, block.rows().size())
                .forEach(row -> SheetReader.at(block.rows().get(row).line(), () -> addRow(row)));
        sheet.unplaced.addAll(unfollowed.values());
        sheet.belowTable = block.form() != Block.Form.LABELLED;
        sheet.belowSeveralRows = sheet.belowTable && block.rows().size() > 1;
    }

    /** Keeps the numbers of a block that has no known result, since one of them may be a near miss. */
    void keepNumbers() {
        for (int row = 0; row < block.rows().size() && !layout.unchecked().isEmpty(); row++) {
            Block.Entry entry = block.rows().get(row);
            try {
                keepNumbers(row, Map.of(Map.of(), point(entry, entry.cells(), Meaning.Result.of(Quantity.U))));
            } catch (Refusal noPoint) {
                return;
            }
        }
    }

    /** With the row's point under each set of conditions that its columns have. */
    private void keepNumbers(int index, Map<Map<Setting, String>, RowPoint> setups) {
        Block.Entry row = block.rows().get(index);
        setups.forEach((conditions, setup) -> {
            sheet.numbers.place(sheet.rowsBefore + index, setup, row, block.form() == Block.Form.LABELLED);
            for (Layout.ResultColumn column : layout.unchecked()) {
                ColumnName name = layout.columnName(column.index());
                if (setup.point().model().estimatorsAgree()
                        || Meaning.Result.of(Quantity.U).asQualified().isThermodynamic(name.text())) {
                    sheet.numbers.add(name, conditions, aside(column, conditions, setup), entry(row, column, setup));
                }
            }
        });
    }

    /** Where there is no potential, a V is the volume. */
    private Optional<Meaning.Result> aside(
            Layout.ResultColumn column, Map<Setting, String> conditions, RowPoint setup) {
        return Optional.ofNullable(asides.get(column.index()))
                .filter(meaning -> meaning.conditions().equals(conditions)
                        && meaning.observable().coordinates().isEmpty()
                        && meaning.observable().whyNotAt(setup.point()).isEmpty()
                        && (meaning.observable() != Quantity.V
                                || setup.point().model().isTrap()));
    }

    private NumberColumn.Entry entry(Block.Entry row, Layout.ResultColumn column, RowPoint setup) {
        return new NumberColumn.Entry(row.lineOf(column.index()), setup, () -> {
            List<String> cells = new ArrayList<>(row.cells());
            String cell = cells.get(column.index());
            List<MatchResult> inside =
                    PrintedNumber.resembles(cell) || NumbersInText.isTally(cell) ? List.of() : NumbersInText.all(cell);
            // A unit or a mark beside a number leaves it a number.
            cells.set(
                    column.index(),
                    inside.size() == 1
                                    && NumbersInText.isFractional(inside.get(0).group())
                            ? inside.get(0).group()
                            : cell);
            return printed(cells, column);
        });
    }

    private RowPoint point(Block.Entry row, List<String> cells, Meaning.Result result) {
        List<Statement> statements = statements(row, cells);
        List<String> given = layout.givens().stream()
                .map(column -> cells.get(column.index()))
                .toList();
        return points.computeIfAbsent(
                new Place(given, statements, result.conditions()),
                place -> resolver.resolve(
                        settings(row, cells), statements, StatedSetting.inNameOf(result), sheet.rowsBefore));
    }

    private List<StatedSetting> settings(Block.Entry row, List<String> cells) {
        List<StatedSetting> settings = new ArrayList<>(fromRows.values());
        for (Layout.GivenColumn column : layout.givens()) {
            String cell = cells.get(column.index());
            settings.add(
                    block.form() == Block.Form.LABELLED
                                    || (block.form() == Block.Form.NESTED && !PrintedNumber.resembles(cell))
                            ? StatedSetting.ofText(
                                    vocabulary
                                            .given(layout.header().get(column.index()))
                                            .orElse(new Meaning.Given(column.setting(), "")),
                                    cell,
                                    column.source())
                            : StatedSetting.ofCell(column.setting(), cell, column.unit(), mark, column.source()));
        }
        if (block.form() == Block.Form.LABELLED && !hasPoint(settings, row)) {
            sheet.above.stream()
                    .filter(earlier -> !resolver.isGiven(earlier.setting().slot(), settings, row.statements()))
                    .toList()
                    .forEach(settings::add);
        }
        return settings;
    }

    private boolean hasPoint(List<StatedSetting> settings, Block.Entry row) {
        return resolver.isGiven(Setting.PARTICLES, settings, row.statements())
                && resolver.isGiven(Setting.TEMPERATURE, settings, row.statements());
    }

    /** A column that means nothing may still speak of the model, as "type: boson" does. */
    private List<Statement> statements(Block.Entry row, List<String> cells) {
        List<Statement> statements = row.statements();
        for (int column : layout.unknown()) {
            String cell = cells.get(column);
            if (!cell.isEmpty() && (telling.contains(column) || !PrintedNumber.resembles(cell))) {
                List<Statement> more = mentionsInCells.computeIfAbsent(
                        List.of(layout.header().get(column), cell),
                        key -> Statement.inValue(key.get(0), cell, vocabulary).stream()
                                .map(mention -> mention.at(row.line(), sheet.rowsBefore))
                                .toList());
                statements = more.isEmpty()
                        ? statements
                        : Stream.concat(statements.stream(), more.stream()).toList();
            }
        }
        return statements;
    }

    private boolean addRow(int index) {
        Block.Entry row = block.rows().get(index);
        List<String> cells = row.cells();
        Map<Quantity, Integer> seen = new EnumMap<>(Quantity.class);
        Map<Map<Setting, String>, RowPoint> setups = new LinkedHashMap<>();
        for (Layout.ResultColumn column : layout.results()) {
            Optional<Meaning.Result> meaning = column.meaning().or(() -> namedInRow(row, cells, column));
            if (meaning.isEmpty() || isSummary(row, column)) {
                continue;
            }
            Meaning.Result result = meaning.get();
            RowPoint point = point(row, cells, result);
            int line = row.lineOf(column.index());
            ColumnName name = column.meaning().isPresent()
                    ? layout.columnName(column.index())
                    : ColumnName.ofKey(quantityIn(cells));
            Optional<String> unfit = !point.point().model().estimatorsAgree() && !result.isThermodynamic(name.text())
                    ? Optional.of(", whose mean differs under this action")
                    : result.observable().whyNotAt(point.point()).map(why -> " (" + why + ")");
            if (unfit.isPresent()) {
                unusedPieces.add(line, Leftover.Fate.UNKNOWN, name.describe() + unfit.get());
                continue;
            }
            boolean overruled =
                    !result.conditions().isEmpty() && !resolver.obeysOptions(point, StatedSetting.inNameOf(result));
            if (overruled || sheet.surveying) {
                sheet.numbers.add(name, result.conditions(), meaning, entry(row, column, point));
            }
            if (overruled) {
                unusedPieces.add(
                        0, Leftover.Fate.SET_ASIDE, name.describe() + ", which is not for the model of the options");
                continue;
            }
            setups.put(result.conditions(), point);
            sheet.claims.add(new Claim(
                    sheet.file,
                    line,
                    name,
                    point,
                    result,
                    point.factor(result),
                    printed(cells, column),
                    result.conditions().isEmpty() ? seen.merge(result.observable(), 1, Integer::sum) - 1 : 0,
                    blocks(cells),
                    footing(row, line, result)));
        }
        keepNumbers(index, setups);
        if (row.line() == block.rows().get(block.rows().size() - 1).line() || block.form() == Block.Form.LABELLED) {
            sheet.above = settings(row, cells);
        }
        return true;
    }

    private Claim.Footing footing(Block.Entry row, int line, Meaning.Result result) {
        boolean labelled = block.form() == Block.Form.LABELLED;
        if (labelled && sheet.sentences.contains(line)) {
            return Claim.Footing.IN_PROSE;
        }
        boolean borrowsPoint = labelled
                && sheet.belowSeveralRows
                && layout.givens().isEmpty()
                && result.conditions().isEmpty()
                && !hasPoint(List.of(), row);
        return sheet.settingsFollow || borrowsPoint ? Claim.Footing.POINT_IN_DOUBT : Claim.Footing.FIRM;
    }

    /** Such as "mean E = 35.2" under a table, which belongs to no one point. */
    private boolean isSummary(Block.Entry row, Layout.ResultColumn column) {
        boolean summary = sheet.belowTable
                && block.form() == Block.Form.LABELLED
                && layout.givens().isEmpty()
                && SUMMARY.matcher(layout.header().get(column.index())).matches()
                && !hasPoint(List.of(), row);
        if (summary) {
            unusedPieces.add(
                    row.lineOf(column.index()),
                    Leftover.Fate.UNKNOWN,
                    layout.name(column.index()) + " over the table above");
        }
        return summary;
    }

    private String quantityIn(List<String> cells) {
        return cells.get(Objects.requireNonNull(layout.others().get(Meaning.Other.QUANTITY)));
    }

    /** The value in a row whose quantity is unknown, if the rows above have given it a point. */
    private void keepNumber(Block.Entry row, List<String> cells, Layout.ResultColumn column) {
        try {
            RowPoint setup =
                    resolver.forTrial().resolve(settings(row, cells), row.statements(), List.of(), sheet.rowsBefore);
            sheet.numbers.add(
                    ColumnName.ofKey(quantityIn(cells)), Map.of(), Optional.empty(), entry(row, column, setup));
        } catch (Refusal noPoint) {
            unusedPieces.add(row.line(), Leftover.Fate.UNKNOWN, Refusal.quote(quantityIn(cells)));
        }
    }

    private Optional<Meaning.Result> namedInRow(Block.Entry row, List<String> cells, Layout.ResultColumn column) {
        String name = quantityIn(cells);
        Meaning meaning = vocabulary
                .meaning(name, List.of())
                .filter(found -> !(found instanceof Meaning.Bars))
                .or(() -> name.matches("[KV].*") ? Vocabulary.ofLetter(name) : Optional.empty())
                .orElse(null);
        if (meaning instanceof Meaning.Given given) {
            fromRows.put(
                    given.setting().slot(),
                    StatedSetting.ofText(given, cells.get(column.index()), "line " + row.line()));
            unfollowed.put(
                    given.setting().slot(),
                    new Statement(row.line(), name, cells.get(column.index()), Statement.Force.DOUBT, 0));
            points.clear();
        } else if (meaning instanceof Meaning.Result) {
            unfollowed.clear();
        } else {
            Statement.inValue(name, cells.get(column.index()), vocabulary)
                    .forEach(said -> sheet.unplaced.add(said.at(row.line(), 0)));
            unusedPieces.add(
                    row.line(),
                    meaning == Meaning.Other.IGNORED ? Leftover.Fate.SET_ASIDE : Leftover.Fate.UNKNOWN,
                    Refusal.quote(name));
            if (meaning != Meaning.Other.IGNORED) {
                keepNumber(row, cells, column);
            }
        }
        return meaning instanceof Meaning.Result result ? Optional.of(result) : Optional.empty();
    }

    private PrintedNumber printed(List<String> cells, Layout.ResultColumn column) {
        PrintedNumber value = PrintedNumber.parse(cells.get(column.index()), mark);
        List<PrintedNumber> bars = column.bars().stream()
                .map(index -> PrintedNumber.parse(cells.get(index), mark))
                .toList();
        return bars.isEmpty()
                ? value
                : bars.size() == 1 ? value.withErrorBar(bars.get(0)) : value.withErrorBars(bars.get(0), bars.get(1));
    }

    private int blocks(List<String> cells) {
        Integer column = layout.others().get(Meaning.Other.BLOCKS);
        if (column == null || !PrintedNumber.resembles(cells.get(column))) {
            return sheet.options.blocks();
        }
        double count = PrintedNumber.parse(cells.get(column), mark)
                .value()
                .map(BigDecimal::doubleValue)
                .orElse(0.0);
        return count >= 2 ? (int) count : sheet.options.blocks();
    }
}
