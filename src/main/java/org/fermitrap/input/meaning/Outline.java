package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.NumbersInText;

/**
 * The names in a file that an option could give another meaning.
 *
 * @param unknown each column and key that means nothing known, with its first few cells
 * @param unreadWidth the numbers on its first line that was not read, or 0
 */
public record Outline(Map<ColumnName, List<String>> unknown, boolean hasTable, int unreadWidth) {
    private static final int MOST_CELLS = 20;

    public static Outline of(SheetSource source, ReadingOptions options) {
        Vocabulary vocabulary = new Vocabulary(options);
        vocabulary.hide(SystemEvidence.OF_PROFILES);
        Sheet sheet = source.sheet(vocabulary);
        Map<ColumnName, ColumnName> names = new HashMap<>();
        Map<ColumnName, List<String>> unknown = new LinkedHashMap<>();
        BiConsumer<ColumnName, String> add = (name, cell) -> {
            List<String> cells = unknown.computeIfAbsent(
                    names.computeIfAbsent(name.identity(), first -> name), first -> new ArrayList<>());
            if (cells.size() < MOST_CELLS) {
                cells.add(cell);
            }
        };
        for (Block block : sheet.blocks()) {
            Layout layout = Layout.of(block, vocabulary, options.declared(), Set.of(), true);
            layout.unchecked()
                    .forEach(column -> block.rows()
                            .forEach(row -> add.accept(
                                    layout.columnName(column.index()),
                                    row.cells().get(column.index()))));
        }
        sheet.numbers().stream()
                .filter(number -> !number.key().isEmpty() && !vocabulary.isMapped(number.key(), List.of()))
                .forEach(number -> add.accept(ColumnName.ofKey(number.key()), number.text()));
        return new Outline(
                unknown,
                !sheet.blocks().isEmpty(),
                sheet.leftovers().stream()
                        .filter(piece -> piece.fate() == Leftover.Fate.UNREAD)
                        .findFirst()
                        .map(piece -> NumbersInText.longestRun(source.text()
                                .lines()
                                .skip(piece.line() - 1L)
                                .findFirst()
                                .orElse("")))
                        .orElse(0));
    }
}
