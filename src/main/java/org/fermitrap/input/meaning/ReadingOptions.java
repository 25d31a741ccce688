package org.fermitrap.input.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fermitrap.input.table.Glossary;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/**
 * What the options of a check say about its files.
 *
 * @param declared the names of {@code --columns}, or none
 * @param quantity what a column holds that is named only by a setting
 * @param blocks those behind each error bar, or 0
 */
public record ReadingOptions(
        List<StatedSetting> settings,
        List<String> declared,
        NameMap maps,
        Optional<Meaning.Result> quantity,
        int blocks,
        boolean strict) {
    public static final Option COLUMNS = Option.of(
            "columns", "NAMES", "", "The columns of a file with no header, such as N,beta,U; - leaves one out");
    public static final Option QUANTITY =
            Option.of("quantity", "NAME", "", "What columns that are named only by a setting, such as N=2, hold");
    public static final Option STRICT =
            Option.flag("strict", "Refuse a file with any column, key or label that is not understood");
    public static final Option BLOCKS =
            Option.of("blocks", "K", "", "The blocks behind each error bar, for Student's t");

    /** With the pairs of {@code --map}. */
    public static ReadingOptions of(Options options, List<String> maps) {
        return new ReadingOptions(
                StatedSetting.ofOptions(options),
                options.optional(COLUMNS, list -> List.of(list.split(",", -1))).orElse(List.of()),
                new NameMap(maps),
                options.optional(QUANTITY, name -> name).map(ReadingOptions::result),
                options.has(BLOCKS) ? options.integer(BLOCKS, 2, Integer.MAX_VALUE) : 0,
                options.flag(STRICT));
    }

    /** What names mean where no option says otherwise. */
    public static Glossary usualNames() {
        Vocabulary vocabulary = new Vocabulary(of(new Options(Map.of()), List.of()));
        vocabulary.hide(SystemEvidence.OF_CORRELATIONS);
        return vocabulary;
    }

    private static Meaning.Result result(String word) {
        if (Vocabulary.required(word, "--quantity") instanceof Meaning.Result result) {
            return result;
        }
        throw new Refusal("--quantity: " + Refusal.quote(word) + " is no quantity; use one such as U or F/N");
    }

    /** As if these pairs and, unless there are none, these columns had been added to the command. */
    public ReadingOptions and(List<String> pairs, List<String> columns) {
        return new ReadingOptions(
                settings, columns.isEmpty() ? declared : columns, maps.and(pairs), quantity, blocks, strict);
    }

    public ReadingOptions withSettings(List<StatedSetting> others) {
        return new ReadingOptions(others, declared, maps, quantity, blocks, strict);
    }

    public Optional<StatedSetting> find(Setting slot) {
        return settings.stream()
                .filter(stated -> stated.setting().slot() == slot)
                .findFirst();
    }

    /** Refuses a {@code --columns} that does not name each column. */
    public static void requireAllDeclared(List<String> declared, int columns) {
        if (declared.size() != columns) {
            throw new Refusal("--columns names " + declared.size() + " columns but the rows have " + columns
                    + "; name them all, with - for one to leave out");
        }
    }

    /**
     * An order for columns that have none. A bar that names no owner must follow it, so there can be only one to own
     * it.
     */
    public List<String> inOrder(Set<String> names) {
        Vocabulary vocabulary = new Vocabulary(this);
        Function<String, Integer> rank = name -> vocabulary
                .peek(name)
                .map(meaning -> meaning instanceof Meaning.Bars bars
                        ? (bars.owner().isEmpty() ? 2 : 3)
                        : meaning instanceof Meaning.Result ? 1 : 0)
                .orElse(1);
        Map<Integer, List<String>> byRank =
                names.stream().sorted().collect(Collectors.groupingBy(rank, TreeMap::new, Collectors.toList()));
        List<String> nameless = byRank.getOrDefault(2, List.of());
        if (!nameless.isEmpty() && byRank.getOrDefault(1, List.of()).size() > 1) {
            throw new Refusal("the columns have no order, so " + Refusal.quote(nameless.get(0))
                    + " could be the error bar of any; name it like E_err, or use a LinkedHashMap");
        }
        return byRank.values().stream().flatMap(List::stream).toList();
    }
}
