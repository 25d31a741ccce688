package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.request.Spelling;
import org.fermitrap.work.Refusal;

/** Finds the column that each column of error bars belongs to. */
final class ErrorColumns {
    private final List<String> header;
    private final List<Optional<Meaning>> meanings;
    private final Vocabulary vocabulary;
    private final Map<Integer, List<Integer>> byOwner = new HashMap<>();

    ErrorColumns(List<String> header, List<Optional<Meaning>> meanings, Vocabulary vocabulary) {
        this.header = header;
        this.meanings = meanings;
        this.vocabulary = vocabulary;
        List<String> keys = header.stream().map(Spelling::key).toList();
        int before = -1;
        for (int i = 0; i < meanings.size(); i++) {
            int owner = meanings.get(i).orElse(null) instanceof Meaning.Bars bars ? owner(bars, before, keys) : -1;
            if (owner >= 0) {
                byOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(i);
            }
            // In "E, err-, err+" both bars belong to E. After another column's named bar, a bare "err" has no owner.
            before = owner >= 0 && owner == before ? before : i;
        }
    }

    /** The column of a bar: for "err" the one before it; for "dE" that too if it is E, and else the only E. */
    private int owner(Meaning.Bars bars, int before, List<String> keys) {
        if (bars.owner().isEmpty()) {
            return before;
        }
        Optional<Meaning> named = UsualNames.meaning(bars.owner()).or(() -> Vocabulary.ofLetter(bars.owner()));
        List<IntPredicate> likenesses = List.of(
                i -> keys.get(i).equals(bars.owner())
                        || keys.get(i).equals(bars.owner().replace("(", "").replace(")", "")),
                i -> named.orElse(null) instanceof Meaning.Result owner
                        && meanings.get(i).orElse(null) instanceof Meaning.Result result
                        && owner.label().equals(result.label())
                        && (owner.conditions().equals(result.conditions())
                                || (i == before && owner.conditions().isEmpty())),
                i -> i == before && meanings.get(i).isEmpty() && keys.get(i).startsWith(bars.owner()));
        for (IntPredicate bearsName : likenesses) {
            int[] found = before >= 0 && bearsName.test(before)
                    ? new int[] {before}
                    : IntStream.range(0, keys.size()).filter(bearsName).limit(2).toArray();
            if (found.length > 0) {
                return found.length == 1 ? found[0] : -1;
            }
        }
        return -1;
    }

    private Meaning.Bars bars(int column) {
        return (Meaning.Bars) meanings.get(column).orElseThrow();
    }

    /** Whether the bars are called a standard deviation, and the user has not said what they are. */
    boolean isSpread(int column) {
        return bars(column).spread() && !vocabulary.isMapped(header.get(column), header);
    }

    /** The bars of a column: a lower and an upper one, or else one. A standard error goes before a deviation. */
    List<Integer> of(int column) {
        if (meanings.get(column).orElse(null) instanceof Meaning.Result result) {
            for (int index : byOwner.getOrDefault(column, List.of())) {
                String unit = bars(index).unit();
                if (!unit.isEmpty() && !isSameUnit(result.observable(), unit, result.unit())) {
                    throw new Refusal(
                            "its error bars are in another unit, " + Refusal.quote(unit) + "; give both in one");
                }
            }
        }
        return anyOf(column);
    }

    private static boolean isSameUnit(Quantity observable, String one, String other) {
        return observable.dimension().hasLength()
                ? one.equals(other)
                        || (LengthPower.find(one).isPresent()
                                && LengthPower.find(one).equals(LengthPower.find(other)))
                : ColumnUnit.of(observable, one).equals(ColumnUnit.of(observable, other));
    }

    /** The same, in whatever unit. */
    List<Integer> anyOf(int column) {
        List<Integer> all = byOwner.getOrDefault(column, List.of());
        List<Integer> sides = Stream.of(-1, 1)
                .flatMap(side ->
                        all.stream().filter(index -> bars(index).side() == side).limit(1))
                .toList();
        return sides.size() == 2
                ? sides
                : all.stream()
                        .filter(index -> bars(index).side() == 0)
                        .min(Comparator.comparing(this::isSpread))
                        .stream()
                        .toList();
    }
}
