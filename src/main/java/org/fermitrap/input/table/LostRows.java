package org.fermitrap.input.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.output.plot.TablePlot;

/** Finds the rows that were not read as rows, because other text stands before, in or after them. */
final class LostRows {
    private static final int SAMPLED_ROWS = 20;

    /** A table with no header may have lost its first row this many lines above. */
    private static final int LINES_ABOVE = 2;

    private static final Pattern NUMBERS_AND_BLANKS = Pattern.compile("[\\d\\h.+-]++");

    private final Glossary glossary;
    private final List<Account.Entry> lines;

    /** The tables, by the line after which their rows may stand. */
    private final NavigableMap<Integer, Block> tables = new TreeMap<>();

    private final Map<Integer, RowShape> shapes = new HashMap<>();

    /** For each label of a result in a log, its values by their lines. */
    private final Map<String, NavigableMap<Integer, String>> labelled = new HashMap<>();

    LostRows(List<Block> blocks, Collection<Account.Entry> entries, Glossary glossary) {
        this.glossary = glossary;
        lines = entries.stream().filter(entry -> !entry.isComment()).toList();
        for (Block block : blocks) {
            if (block.form() == Block.Form.LABELLED) {
                addLabels(block);
            } else if (block.form() != Block.Form.NESTED && (!block.header().isEmpty() || holdsResults(block))) {
                tables.put(block.header().isEmpty() ? block.line() - LINES_ABOVE - 1 : block.line(), block);
            }
        }
    }

    private void addLabels(Block block) {
        for (int i = 0; i < block.header().size() && !lines.isEmpty(); i++) {
            String name = block.header().get(i);
            for (Block.Entry row :
                    glossary.roleOf(name) == Glossary.Role.RESULT ? block.rows() : List.<Block.Entry>of()) {
                labelled.computeIfAbsent(name.replaceFirst(" \\[.*| per particle", ""), label -> new TreeMap<>())
                        .put(row.lineOf(i), row.cells().get(i));
            }
        }
    }

    Stream<Leftover> find() {
        return Stream.of(lines.stream().filter(this::holdsRow).map(entry -> entry.line), strayLabels(), takenOver())
                .flatMap(found -> found)
                .map(line -> new Leftover(line, Leftover.Fate.UNREAD, RowShape.LOST));
    }

    private boolean holdsResults(Block table) {
        return glossary.declaredColumns() > 0
                || table.header().stream()
                        .map(glossary::roleOf)
                        .anyMatch(role -> role == Glossary.Role.RESULT || role == Glossary.Role.OTHER);
    }

    private RowShape shape(Block table) {
        return shapes.computeIfAbsent(
                table.line(),
                line -> new RowShape(TablePlot.thinned(table.rows(), SAMPLED_ROWS).stream()
                        .map(Block.Entry::cells)
                        .toList()));
    }

    private boolean holdsRow(Account.Entry entry) {
        return Stream.of(
                        entry.standing == Account.Standing.APART ? null : tables.lowerEntry(entry.line),
                        entry.standing == Account.Standing.UNDER_HEADER ? tables.ceilingEntry(entry.line) : null)
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .anyMatch(table -> holdsResults(table) && shape(table).isHeldBy(entry.text(), entry.unreadText()));
    }

    /** A message among the rows can pass for the header of those below it, if it has a word for each column. */
    private Stream<Integer> takenOver() {
        return tables.values().stream()
                .filter(table -> !table.header().isEmpty()
                        && !holdsResults(table)
                        && table.header().stream().noneMatch(glossary::isColumn))
                .filter(table -> Optional.ofNullable(tables.lowerEntry(table.line()))
                        .map(Map.Entry::getValue)
                        .filter(above -> holdsResults(above)
                                && above.rows().get(above.rows().size() - 1).line() == table.line() - 1
                                && above.header().size() == table.header().size()
                                && shape(above)
                                        .isHeldBy(String.join(
                                                " and ", table.rows().get(0).cells())))
                        .isPresent())
                .map(table -> table.rows().get(0).line());
    }

    private static String wording(Account.Entry entry) {
        return NUMBERS_AND_BLANKS.matcher(entry.text()).replaceAll(" ");
    }

    /**
     * In a log, text beside a label makes it another name. Another quantity would stand in every row, though, and
     * would leave no row short of a result.
     */
    private Stream<Integer> strayLabels() {
        int rows = labelled.values().stream().mapToInt(Map::size).max().orElse(0);
        Map<String, Long> recurrences = rows == 0
                ? Map.of()
                : lines.stream().collect(Collectors.groupingBy(LostRows::wording, Collectors.counting()));
        return labelled.entrySet().stream().flatMap(result -> {
            Map<Integer, String> values = result.getValue();
            boolean isShort = values.size() < rows;
            String name = Pattern.quote(result.getKey());
            Pattern label = Pattern.compile(isShort ? name : "(?<!\\p{Lu})" + name + "(?![\\p{L}_/^])");
            RowShape.Column column = RowShape.Column.of(values.values().stream().limit(SAMPLED_ROWS));
            return lines.stream()
                    .filter(entry -> !values.containsKey(entry.line))
                    .filter(entry -> label.matcher(entry.text()).results().anyMatch(found -> {
                        boolean isOdd = recurrences.getOrDefault(wording(entry), 0L) < values.size()
                                && !glossary.changesMeaning(entry.text().substring(0, found.start()));
                        return (isOdd || isShort || hasPoint(entry, found.start()))
                                && entry.unread().stream()
                                        .anyMatch(numeral ->
                                                numeral.start() >= found.end() && column.isNoFinerThan(numeral));
                    }))
                    .map(entry -> entry.line);
        });
    }

    /** Whether a line gives a setting before this place, and yet gives no result at all. */
    private boolean hasPoint(Account.Entry entry, int place) {
        return labelled.values().stream().noneMatch(values -> values.containsKey(entry.line))
                && LabelledLine.of(entry.text().substring(0, place), glossary).cells().stream()
                        .anyMatch(cell -> glossary.roleOf(cell.name()) == Glossary.Role.SETTING);
    }
}
