package org.fermitrap.check.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.Likeness;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Outline;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/** The ways in which the unknown columns of a file could be a profile: a position, a value, and perhaps its error. */
public final class ProfileReadings {
    /** Fewer rows could agree by chance, since nothing but their agreement speaks for a reading. */
    private static final int LEAST_ROWS = 4;

    private static final int MOST_COLUMNS = 4;

    private ProfileReadings() {}

    public static Stream<Remedy> of(Outline outline) {
        List<ColumnName> names = outline.unknown().entrySet().stream()
                .filter(column -> column.getKey().position() >= 0
                        && !column.getKey().isReference()
                        && Set.copyOf(column.getValue()).size() >= LEAST_ROWS)
                .map(Map.Entry::getKey)
                .toList();
        return IntStream.range(1, names.size() > MOST_COLUMNS ? 0 : names.size())
                .boxed()
                .flatMap(value -> Stream.of("r", "x")
                        .flatMap(position -> Stream.of("density", "density/N", "pair")
                                .flatMap(meaning -> IntStream.rangeClosed(2, hasBars(outline, names, value) ? 3 : 2)
                                        .mapToObj(count -> {
                                            Map<ColumnName, String> words = new LinkedHashMap<>();
                                            for (int i = 0; i < count; i++) {
                                                words.put(
                                                        names.get(i == 0 ? 0 : value + i - 1),
                                                        List.of(position, meaning, "error")
                                                                .get(i));
                                            }
                                            return remedy(words);
                                        }))));
    }

    /** Whether the next column is small enough to be error bars. Larger ones would make any values agree. */
    private static boolean hasBars(Outline outline, List<ColumnName> names, int value) {
        return value + 1 < names.size()
                && size(outline, names.get(value + 1)) < Likeness.NEAR * size(outline, names.get(value));
    }

    private static double size(Outline outline, ColumnName name) {
        try {
            return outline.unknown().getOrDefault(name, List.of()).stream()
                    .flatMap(cell -> PrintedNumber.parse(cell, DecimalMark.UNSETTLED).value().stream())
                    .mapToDouble(number -> Math.abs(number.doubleValue()))
                    .sum();
        } catch (Refusal noNumbers) {
            return Double.NaN;
        }
    }

    private static Remedy remedy(Map<ColumnName, String> words) {
        if (words.keySet().stream().allMatch(ColumnName::isMappable)) {
            return new Remedy(
                    words.entrySet().stream()
                            .filter(word -> !word.getKey().text().equals(word.getValue()))
                            .map(word -> word.getKey().text() + "=" + word.getValue())
                            .toList(),
                    List.of());
        }
        List<String> columns = new ArrayList<>(
                Collections.nCopies(words.keySet().iterator().next().header().size(), "-"));
        words.forEach((name, word) -> columns.set(name.position(), word));
        return new Remedy(List.of(), columns);
    }
}
