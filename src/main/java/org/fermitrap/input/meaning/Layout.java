package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.table.Block;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/**
 * What the columns of one block are.
 *
 * @param others where the columns of blocks, samples, and a row's quantity and value stand
 * @param unknown those that play no part, though nobody said so
 * @param ignored those that the user has left out
 * @param unchecked the unknown ones with any error bars that they have, less those bars
 */
record Layout(
        List<String> header,
        List<GivenColumn> givens,
        List<ResultColumn> results,
        Map<Meaning.Other, Integer> others,
        List<Integer> unknown,
        List<Integer> ignored,
        List<ResultColumn> unchecked) {
    /** A column that says which point a row belongs to. */
    record GivenColumn(int index, Setting setting, ColumnUnit unit, String source) {}

    /**
     * A column of values.
     *
     * @param meaning absent if each row names its own quantity
     * @param bars the columns of its error bars: none, one, or the lower and the upper
     * @param spread whether those are called a standard deviation
     */
    record ResultColumn(int index, Optional<Meaning.Result> meaning, List<Integer> bars, boolean spread) {}

    /**
     * Reads the header of a block.
     *
     * @param declared the names of {@code --columns}, or none
     * @param stated the settings that lines above give
     * @param unnamedCount whether the columns that {@code --columns} leaves out count as unchecked ones
     */
    static Layout of(
            Block block, Vocabulary vocabulary, List<String> declared, Set<Setting> stated, boolean unnamedCount) {
        int width = block.rows().get(0).cells().size();
        List<String> header = block.header().isEmpty() ? Collections.nCopies(width, "") : block.header();
        List<Optional<Meaning>> meanings = ShortNames.meanings(block, header, vocabulary, false);
        boolean declaring = !declared.isEmpty() && block.form() != Block.Form.LABELLED;
        if (declaring) {
            declare(meanings, header, declared, vocabulary);
        }
        Set<Setting> present = new HashSet<>(stated);
        meanings.stream()
                .flatMap(Optional::stream)
                .filter(Meaning.Given.class::isInstance)
                .forEach(given -> present.add(((Meaning.Given) given).setting()));
        ErrorColumns errors =
                new ErrorColumns(declaring && block.header().isEmpty() ? declared : header, meanings, vocabulary);
        List<GivenColumn> givens = new ArrayList<>();
        List<ResultColumn> results = new ArrayList<>();
        Map<Meaning.Other, Integer> others = new EnumMap<>(Meaning.Other.class);
        Set<Integer> used = new HashSet<>();
        for (int i = 0; i < width; i++) {
            Meaning meaning = meanings.get(i).orElse(null);
            String name =
                    "column " + (header.get(i).isEmpty() ? Integer.toString(i + 1) : Refusal.quote(header.get(i)));
            try {
                if (meaning instanceof Meaning.Given given) {
                    givens.add(new GivenColumn(i, given.setting(), ColumnUnit.of(given.setting(), given.unit()), name));
                    used.add(i);
                } else if (meaning == Meaning.Other.IGNORED) {
                    used.add(i);
                    used.addAll(errors.of(i));
                } else if (meaning instanceof Meaning.Result result
                        ? isCheckable(result, present)
                        : meaning == Meaning.Other.VALUE && meanings.contains(Optional.of(Meaning.Other.QUANTITY))) {
                    List<Integer> bars = errors.of(i);
                    boolean spread = bars.stream().anyMatch(bar -> errors.isSpread(bar) && !declaring);
                    results.add(new ResultColumn(
                            i,
                            meanings.get(i)
                                    .filter(Meaning.Result.class::isInstance)
                                    .map(Meaning.Result.class::cast),
                            bars,
                            spread));
                    used.add(i);
                    used.addAll(bars);
                } else if (meaning instanceof Meaning.Other other && other != Meaning.Other.VALUE) {
                    others.putIfAbsent(other, i);
                }
            } catch (Refusal refusal) {
                throw refusal.at(name);
            }
        }
        if (results.stream().anyMatch(result -> result.meaning().isEmpty())) {
            used.add(others.get(Meaning.Other.QUANTITY));
        }
        used.add(others.get(Meaning.Other.BLOCKS));
        List<Integer> unknown = IntStream.range(0, width)
                .filter(i -> !used.contains(i) && !(header.get(i).isEmpty() && isBlankOrIndex(block, i)))
                .boxed()
                .toList();
        List<Integer> ignored = IntStream.range(0, width)
                .filter(i -> meanings.get(i).orElse(null) == Meaning.Other.IGNORED)
                .boxed()
                .toList();
        List<Integer> open = declaring && unnamedCount
                ? Stream.concat(unknown.stream(), ignored.stream()).sorted().toList()
                : unknown;
        return new Layout(header, givens, results, others, unknown, ignored, withTheirBars(open, errors));
    }

    private static List<ResultColumn> withTheirBars(List<Integer> columns, ErrorColumns errors) {
        Set<Integer> bars =
                columns.stream().flatMap(i -> errors.anyOf(i).stream()).collect(Collectors.toSet());
        return columns.stream()
                .filter(i -> !bars.contains(i))
                .map(i -> new ResultColumn(i, Optional.empty(), errors.anyOf(i), false))
                .toList();
    }

    private static boolean isBlankOrIndex(Block block, int column) {
        boolean mayBeIndex = column == 0 && !block.header().isEmpty();
        return block.rows().stream()
                .map(row -> row.cells().get(column))
                .allMatch(cell -> cell.isEmpty() || (mayBeIndex && cell.chars().allMatch(Character::isDigit)));
    }

    /** Beside a level, an energy is that of the level; without one, an occupation belongs to nothing. */
    private static boolean isCheckable(Meaning.Result result, Set<Setting> present) {
        return result.observable()
                        .isLocatedBy(setting ->
                                present.contains(setting) || result.conditions().containsKey(setting))
                && !(present.contains(Setting.LEVEL) && result.observable() == Quantity.U);
    }

    private static void declare(
            List<Optional<Meaning>> meanings, List<String> header, List<String> declared, Vocabulary vocabulary) {
        ReadingOptions.requireAllDeclared(declared, meanings.size());
        for (int i = 0; i < declared.size(); i++) {
            Meaning wanted = vocabulary.inContext(declared.get(i), Vocabulary.required(declared.get(i), "--columns"));
            Meaning found = meanings.get(i)
                    .filter(meaning -> !(meaning instanceof Meaning.Other)
                            && !(meaning instanceof Meaning.Bars bars
                                    && !bars.owner().isEmpty()))
                    .orElse(null);
            if (found == null || wanted == Meaning.Other.IGNORED) {
                meanings.set(i, Optional.of(wanted));
            } else if (!kind(found).equals(kind(wanted))) {
                throw new Refusal("conflict: --columns calls column " + (i + 1) + " " + Refusal.quote(declared.get(i))
                        + " but the header calls it " + Refusal.quote(header.get(i))
                        + "; drop --columns, or use --map");
            } else if (declared.get(i).contains("[")) {
                meanings.set(i, Optional.of(wanted));
            }
        }
    }

    /** A meaning apart from its unit. */
    private static String kind(Meaning meaning) {
        if (meaning instanceof Meaning.Given given) {
            return given.setting().name();
        }
        return meaning instanceof Meaning.Result result ? result.label() : "error";
    }

    ColumnName columnName(int column) {
        return new ColumnName(header.get(column), column, header);
    }

    String name(int column) {
        return columnName(column).describe();
    }

    /** The columns whose numbers are read. */
    List<Integer> usedColumns() {
        return Stream.concat(
                        givens.stream().map(GivenColumn::index),
                        results.stream()
                                .flatMap(result -> Stream.concat(Stream.of(result.index()), result.bars().stream())))
                .toList();
    }
}
