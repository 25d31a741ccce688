package org.fermitrap.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fermitrap.arith.Rational;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.table.read.Block;
import org.fermitrap.table.read.DecimalMark;
import org.fermitrap.table.read.PrintedNumber;
import org.fermitrap.table.read.Sheet;
import org.fermitrap.work.Refusal;

/** Turns the tables in a file into claims, and names all that it leaves unchecked. */
final class ClaimReader {
    private static final int MOST_NAMED = 20;

    private final Vocabulary vocabulary;
    private final List<String> declared;
    private final List<StatedSetting> fromOptions = new ArrayList<>();

    ClaimReader(Options options, List<String> maps) {
        vocabulary = new Vocabulary(maps);
        declared = options.optional(Comparison.COLUMNS, list -> List.of(list.split(",", -1)))
                .orElse(List.of());
        declared.forEach(name -> Vocabulary.required(name, "--columns"));

        for (Setting input : Setting.OF_POINT) {
            options.optional(input.option(), text -> StatedSetting.ofOption(input, text))
                    .ifPresent(fromOptions::add);
        }
    }

    /** The claims of a file, of which there is at least one. */
    List<Claim> read(String file, byte[] bytes, Consumer<String> remarks) {
        Sheet sheet = Sheet.read(bytes, vocabulary);
        List<Claim> claims = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        int rowsBefore = 0;
        for (Block block : sheet.blocks()) {
            new BlockReader(file, block, rowsBefore, notes).addClaims(claims);
            rowsBefore += block.rows().size();
        }
        if (!sheet.skippedLines().isEmpty()) {
            notes.add("skipped as no row of a table: line " + listed(sheet.skippedLines()));
        }
        if (!sheet.unknownSettings().isEmpty()) {
            notes.add("settings not understood, and so not applied: "
                    + listed(
                            sheet.unknownSettings().stream().map(Refusal::quote).toList()));
        }
        vocabulary.mappedNames().stream()
                .sorted()
                .filter(name -> sheet.blocks().stream()
                        .flatMap(block -> block.header().stream())
                        .noneMatch(name::equalsIgnoreCase))
                .forEach(name -> notes.add("--map: no column is called " + Refusal.quote(name)));
        if (claims.isEmpty()) {
            throw new Refusal("nothing was checked: " + whyEmpty(sheet));
        }
        notes.forEach(note -> remarks.accept(file + ": " + note));
        return claims;
    }

    private static String whyEmpty(Sheet sheet) {
        if (sheet.blocks().isEmpty()) {
            return "no row of numbers was found; the file must hold a table";
        }
        Block first = sheet.blocks().get(0);
        return first.header().isEmpty()
                ? "the rows from line " + first.line() + " have no header; name the columns, as in --columns N,beta,U"
                : "no column on line " + first.line() + " ("
                        + listed(first.header().stream().map(Refusal::quote).toList())
                        + ") is a known result; name one, as in --map NAME=U, or all with --columns";
    }

    private static String listed(List<?> items) {
        return items.stream().limit(MOST_NAMED).map(Object::toString).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }

    /** The text that fixes a row's point, so that a point that repeats is parsed and held once. */
    private record Place(List<String> cells, Map<String, Block.Setting> settings) {}

    private final class BlockReader {
        private final String file;
        private final Block block;
        private final int rowsBefore;
        private final Set<String> notes;
        private final Map<Block.Setting, Optional<StatedSetting>> parsedSettings = new HashMap<>();

        private final Map<Place, RowPoint> setups = new HashMap<>();

        BlockReader(String file, Block block, int rowsBefore, Set<String> notes) {
            this.file = file;
            this.block = block;
            this.rowsBefore = rowsBefore;
            this.notes = notes;
        }

        void addClaims(List<Claim> claims) {
            int line = block.line();
            try {
                Layout layout = Layout.of(
                        block,
                        vocabulary,
                        declared,
                        block.rows().get(0).settings().containsKey(Setting.LEVEL.name()));
                if (layout.results().isEmpty()) {
                    String names = block.header().isEmpty()
                            ? "no header"
                            : listed(block.header().stream().map(Refusal::quote).toList());
                    notes.add("line " + line + ": skipped a block of "
                            + block.rows().size() + " rows with no known result (" + names
                            + "); --map NAME=MEANING names one");
                    return;
                }
                if (block.form() == Block.Form.LABELLED && rowsBefore > 0 && !hasPoint(layout)) {
                    notes.add("line " + line + ": skipped values that have no N or no temperature");
                    return;
                }
                if (!layout.unchecked().isEmpty()) {
                    notes.add("columns not checked: " + listed(layout.unchecked()));
                }
                DecimalMark mark = DecimalMark.of(
                        block.rows().stream()
                                .flatMap(row -> layout.usedColumns().mapToObj(row.cells()::get)),
                        block.form() == Block.Form.SEMICOLONS);
                for (Block.Entry row : block.rows()) {
                    line = row.line();
                    addRow(row, layout, mark, claims);
                }
            } catch (Refusal refusal) {
                throw refusal.at("line " + line);
            }
        }

        /** A summary under a table, such as "mean E = 35.2", belongs to no one point. */
        private boolean hasPoint(Layout layout) {
            Set<String> slots = new HashSet<>(
                    block.rows().get(block.rows().size() - 1).settings().keySet());
            layout.givens().forEach(column -> slots.add(column.input().slot().name()));
            fromOptions.forEach(stated -> slots.add(stated.input().slot().name()));
            return slots.contains(Setting.PARTICLES.name()) && slots.contains(Setting.TEMPERATURE.name());
        }

        private RowPoint setup(Block.Entry row, Layout layout, DecimalMark mark) {
            List<StatedSetting> statements = new ArrayList<>();
            for (Layout.GivenColumn column : layout.givens()) {
                statements.add(StatedSetting.ofCell(
                        column.input(), row.cells().get(column.index()), column.unit(), mark, column.source()));
            }
            for (Block.Setting setting : row.settings().values().stream()
                    .sorted(Comparator.comparing(Block.Setting::name))
                    .toList()) {
                parsedSettings
                        .computeIfAbsent(setting, key -> parse(key, layout))
                        .ifPresent(statements::add);
            }
            statements.addAll(fromOptions);
            return RowPoint.of(statements);
        }

        private void addRow(Block.Entry row, Layout layout, DecimalMark mark, List<Claim> claims) {
            List<String> given = layout.givens().stream()
                    .map(column -> row.cells().get(column.index()))
                    .toList();
            RowPoint setup =
                    setups.computeIfAbsent(new Place(given, row.settings()), place -> setup(row, layout, mark));
            for (Layout.ResultColumn column : layout.results()) {
                PrintedNumber printed = PrintedNumber.parse(row.cells().get(column.index()), mark);
                if (column.errorIndex().isPresent()) {
                    printed = printed.withErrorBar(PrintedNumber.parse(
                            row.cells().get(column.errorIndex().getAsInt()), mark));
                }
                Meaning.Result meaning = column.meaning();
                Rational factor = meaning.observable().isEnergy() ? setup.energyFactor(column.unit()) : Rational.ONE;
                claims.add(new Claim(
                        file,
                        row.line(),
                        setup,
                        meaning,
                        meaning.perParticle()
                                ? factor.over(Rational.of(setup.point().model().particles()))
                                : factor,
                        printed));
            }
        }

        /** A column outranks a setting that was made for an earlier block, or that just lists its values. */
        private Optional<StatedSetting> parse(Block.Setting setting, Layout layout) {
            Meaning.Given given = vocabulary.given(setting.name()).orElseThrow();
            boolean hasColumn = layout.givens().stream()
                    .anyMatch(column -> column.input().slot() == given.input().slot());
            if (hasColumn
                    && (setting.rowsBefore() < rowsBefore
                            || setting.value().contains(",")
                            || setting.value().contains(".."))) {
                return Optional.empty();
            }
            try {
                Optional<StatedSetting> stated = StatedSetting.ofSetting(given, setting);
                if (stated.isEmpty()) {
                    notes.add("line " + setting.line() + ": " + Refusal.quote(setting.name() + "=" + setting.value())
                            + " is no number, so it sets nothing");
                }
                return stated;
            } catch (Refusal refusal) {
                throw refusal.at("the setting on line " + setting.line());
            }
        }
    }
}
