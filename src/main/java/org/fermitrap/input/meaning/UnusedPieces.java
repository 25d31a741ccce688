package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Statement;
import org.fermitrap.work.Refusal;

/** Collects all text of a file that was not checked, and alone decides whether the file may pass despite it. */
final class UnusedPieces {
    private static final int MOST_NAMED = 20;

    private final Set<Leftover> leftovers = new LinkedHashSet<>();

    /** Settings that the file mentions but that were not used, and for each whether some row's model has it. */
    private final Map<Statement, Boolean> borneOut = new LinkedHashMap<>();

    private final int firstTrailingLine;

    /**
     * With what the reader left over.
     *
     * @param trailing the statements that no row follows
     */
    UnusedPieces(List<Leftover> fromReading, List<Statement> trailing, Vocabulary vocabulary) {
        for (Leftover leftover : fromReading) {
            boolean ignored = leftover.fate() == Leftover.Fate.UNKNOWN
                    && vocabulary.meaning(leftover.name(), List.of()).orElse(null) == Meaning.Other.IGNORED;
            leftovers.add(ignored ? new Leftover(leftover.line(), Leftover.Fate.SET_ASIDE, leftover.text()) : leftover);
        }
        firstTrailingLine = trailing.stream().mapToInt(Statement::line).min().orElse(Integer.MAX_VALUE);
    }

    void add(int line, Leftover.Fate fate, String text) {
        leftovers.add(new Leftover(line, fate, text));
    }

    /** Notes whether one row's model has this setting. One such row is enough. */
    void hold(Statement statement, BooleanSupplier agrees) {
        if (!borneOut.getOrDefault(statement, false)) {
            borneOut.put(statement, agrees.getAsBoolean());
        }
    }

    private List<Leftover> with(Leftover.Fate fate) {
        return leftovers.stream()
                .filter(leftover -> leftover.fate() == fate)
                .sorted(Comparator.comparingInt(Leftover::line))
                .toList();
    }

    /** Whether the file has a key or a column whose name passes this test. */
    boolean hasUnknown(Predicate<String> name) {
        return leftovers.stream()
                .anyMatch(leftover -> leftover.fate() == Leftover.Fate.UNKNOWN && name.test(leftover.text()));
    }

    void requireAllRead() {
        Leftover.requireAllRead(leftovers);
    }

    /** Refuses a file in which what was not used could have changed the verdict, and else names all of that. */
    Unused settle(boolean strict) {
        requireAllRead();
        // A line such as "bosons against fermions" is satisfied if the model is either.
        record Mention(int line, String name) {}
        Set<Mention> met = borneOut.keySet().stream()
                .filter(borneOut::get)
                .filter(statement -> statement.force() == Statement.Force.DOUBT)
                .map(statement -> new Mention(statement.line(), statement.name()))
                .collect(Collectors.toSet());
        borneOut.forEach((statement, agrees) -> {
            if (!agrees
                    && !(statement.force() == Statement.Force.DOUBT
                            && met.contains(new Mention(statement.line(), statement.name())))) {
                throw new Refusal("line " + statement.line()
                        + (statement.force() == Statement.Force.DENIAL ? " rules out " : " speaks of ")
                        + Refusal.quote(statement.name() + " = " + statement.value())
                        + (statement.line() >= firstTrailingLine ? ", which no readable result follows, and" : ",")
                        + " which does not fit the model that the rows would be checked "
                        + "against; mend the line, or settle that setting with its option");
            }
        });
        List<Leftover> unknown = with(Leftover.Fate.UNKNOWN);
        if (strict && !unknown.isEmpty()) {
            throw new Refusal(
                    (unknown.get(0).line() > 0 ? "line " + unknown.get(0).line() + ": " : "")
                            + unknown.get(0).text() + " is not understood, which --strict forbids; "
                            + "use --map NAME=MEANING or --map NAME=ignore, or put # before a line of text");
        }
        List<Leftover> stray = with(Leftover.Fate.STRAY_NUMBER);
        if (strict && !stray.isEmpty()) {
            throw new Refusal("line " + stray.get(0).line()
                    + ": a number in this text is not understood, which --strict forbids; put # before the line, "
                    + "or drop --strict");
        }
        List<String> notes = new ArrayList<>();
        note(notes, "not understood, and so not checked or applied: ", unknown, UnusedPieces::placed);
        note(notes, "set aside: ", with(Leftover.Fate.SET_ASIDE), UnusedPieces::placed);
        note(notes, "overruled by an option: ", with(Leftover.Fate.OVERRULED), UnusedPieces::placed);
        note(
                notes,
                "read as prose, in whole or in part: line ",
                with(Leftover.Fate.PROSE),
                leftover -> Integer.toString(leftover.line()));
        Stream<String> named = Stream.of(unknown, with(Leftover.Fate.SET_ASIDE), with(Leftover.Fate.OVERRULED))
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Leftover::line))
                .map(Leftover::name);
        return new Unused(
                notes, Stream.concat(named.distinct(), looseNumbers().stream()).toList());
    }

    /** The numbers that have no name go by their lines. */
    private Optional<String> looseNumbers() {
        List<String> lines = Stream.concat(
                        with(Leftover.Fate.STRAY_NUMBER).stream(), with(Leftover.Fate.NOTED_NUMBER).stream())
                .map(Leftover::line)
                .sorted()
                .distinct()
                .map(String::valueOf)
                .toList();
        return Optional.of("numbers on line" + (lines.size() > 1 ? "s " : " ")
                        + lines.stream().limit(MOST_NAMED).collect(Collectors.joining(" "))
                        + (lines.size() > MOST_NAMED ? " and others" : ""))
                .filter(text -> !lines.isEmpty());
    }

    private static String placed(Leftover leftover) {
        return leftover.text() + (leftover.line() > 0 ? " (line " + leftover.line() + ")" : "");
    }

    private static void note(List<String> notes, String lead, List<Leftover> pieces, Function<Leftover, String> name) {
        Set<String> seen = new HashSet<>();
        List<String> names = pieces.stream()
                .filter(piece -> piece.fate() != Leftover.Fate.UNKNOWN || seen.add(piece.text()))
                .map(name)
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            notes.add(lead + listed(names));
        }
    }

    static String listed(List<String> items) {
        return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
