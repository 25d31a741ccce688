package org.fermitrap.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fermitrap.request.Observable;
import org.fermitrap.request.Setting;
import org.fermitrap.table.read.Block;
import org.fermitrap.work.Refusal;

/**
 * What the columns of one block are.
 *
 * @param unchecked the names of those that play no part
 */
record Layout(List<GivenColumn> givens, List<ResultColumn> results, List<String> unchecked) {
    /** A column that says which point a row belongs to. */
    record GivenColumn(int index, Setting input, ColumnUnit unit, String source) {}

    /** A column of values, and that of their error bars if they have one. */
    record ResultColumn(int index, Meaning.Result meaning, ColumnUnit unit, OptionalInt errorIndex) {}

    /**
     * Reads the header of a block.
     *
     * @param declared the names of {@code --columns}, or none
     * @param levelStated whether an option or a setting gives a level
     */
    static Layout of(Block block, Vocabulary vocabulary, List<String> declared, boolean levelStated) {
        int width = block.rows().get(0).cells().size();
        List<String> header = block.header().isEmpty() ? Collections.nCopies(width, "") : block.header();
        List<Optional<Meaning>> meanings = new ArrayList<>(header.stream()
                .map(name -> vocabulary.meaning(name, header.size() > 200 ? List.of() : header))
                .toList());
        if (!declared.isEmpty()) {
            declare(meanings, header, declared);
        }
        boolean levels = levelStated
                || meanings.stream()
                        .flatMap(Optional::stream)
                        .anyMatch(meaning -> meaning instanceof Meaning.Given given && given.input() == Setting.LEVEL);
        List<GivenColumn> givens = new ArrayList<>();
        List<ResultColumn> results = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        for (int i = 0; i < width; i++) {
            Meaning meaning = meanings.get(i).orElse(null);
            String name =
                    "column " + (header.get(i).isEmpty() ? Integer.toString(i + 1) : Refusal.quote(header.get(i)));
            try {
                if (meaning instanceof Meaning.Given given) {
                    givens.add(new GivenColumn(i, given.input(), ColumnUnit.of(given.input(), given.unit()), name));
                    used.add(i);
                } else if (meaning instanceof Meaning.Result result && isCheckable(result, levels)) {
                    OptionalInt errors = errorColumn(meanings, i, result);
                    results.add(new ResultColumn(i, result, unit(result, result.unit()), errors));
                    used.add(i);
                    errors.ifPresent(used::add);
                }
            } catch (Refusal refusal) {
                throw refusal.at(name);
            }
        }
        List<String> unchecked = IntStream.range(0, width)
                .filter(i -> !used.contains(i) && !(header.get(i).isEmpty() && isBlank(block, i)))
                .mapToObj(i -> header.get(i).isEmpty() ? "column " + (i + 1) : Refusal.quote(header.get(i)))
                .toList();
        return new Layout(givens, results, unchecked);
    }

    private static boolean isBlank(Block block, int column) {
        return block.rows().stream().allMatch(row -> row.cells().get(column).isEmpty());
    }

    /** Beside a level, an energy is that of the level; without one, an occupation belongs to nothing. */
    private static boolean isCheckable(Meaning.Result result, boolean levels) {
        return result.observable() == Observable.OCCUPATION ? levels : !(levels && result.observable() == Observable.U);
    }

    private static ColumnUnit unit(Meaning.Result result, String text) {
        return result.observable().isEnergy() ? ColumnUnit.ofEnergy(text) : ColumnUnit.ofPureNumber(text);
    }

    private static void declare(List<Optional<Meaning>> meanings, List<String> header, List<String> declared) {
        if (declared.size() != meanings.size()) {
            throw new Refusal("--columns names " + declared.size() + " columns but the rows have " + meanings.size()
                    + "; name them all, with - for one to leave out");
        }
        for (int i = 0; i < declared.size(); i++) {
            Meaning wanted = Vocabulary.required(declared.get(i), "--columns");
            Meaning found = meanings.get(i).orElse(null);
            if (found == null || wanted instanceof Meaning.Ignored) {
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
            return given.input().option().name();
        }
        return meaning instanceof Meaning.Result result ? result.label() : "error";
    }

    /** The error column right after a result, or else the only one that names it. */
    private static OptionalInt errorColumn(List<Optional<Meaning>> meanings, int index, Meaning.Result result) {
        Predicate<Optional<Meaning>> namesIt = meaning -> meaning.orElse(null) instanceof Meaning.ErrorBar bar
                && bar.owner()
                        .filter(owner -> owner.label().equals(result.label()))
                        .isPresent();
        int found = -1;
        if (index + 1 < meanings.size()
                && meanings.get(index + 1).orElse(null) instanceof Meaning.ErrorBar next
                && (next.owner().isEmpty() || namesIt.test(meanings.get(index + 1)))) {
            found = index + 1;
        } else if (meanings.stream()
                        .flatMap(Optional::stream)
                        .filter(other ->
                                other instanceof Meaning.Result && kind(other).equals(result.label()))
                        .limit(2)
                        .count()
                == 1) {
            found = IntStream.range(0, meanings.size())
                    .filter(i -> namesIt.test(meanings.get(i)))
                    .findFirst()
                    .orElse(-1);
        }
        if (found >= 0
                && meanings.get(found).orElse(null) instanceof Meaning.ErrorBar bar
                && !bar.unit().isEmpty()
                && !unit(result, bar.unit()).equals(unit(result, result.unit()))) {
            throw new Refusal(
                    "its error bars are in another unit, " + Refusal.quote(bar.unit()) + "; give both in one");
        }
        return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
    }

    /** The columns whose numbers are read. */
    IntStream usedColumns() {
        return IntStream.concat(
                givens.stream().mapToInt(GivenColumn::index),
                results.stream()
                        .flatMapToInt(result ->
                                IntStream.concat(IntStream.of(result.index()), result.errorIndex().stream())));
    }
}
