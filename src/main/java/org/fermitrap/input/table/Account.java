package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.input.text.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * The account of the numbers in a text. Each line is entered before it is interpreted, and a number is struck off only
 * when a reader hands it over. So whatever a reader overlooks is still here at the end, to be named or refused.
 */
final class Account {
    /** Past so many lines, comments and cells that are named anyway are not kept. */
    private static final int MOST_KEPT = 10_000;

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final Map<Integer, Entry> entries = new TreeMap<>();

    /** Most lines are rows, which are struck off whole. So the latest is taken apart only if it is none. */
    private @Nullable TextLine latest;

    private int latestNumber;
    private Standing latestStanding = Standing.TEXT;

    /** Where a line stands. */
    enum Standing {
        TEXT,
        /** Under a header that has no row yet. */
        UNDER_HEADER,
        /** After a table that has surely ended. */
        APART
    }

    /** A line that has numbers which were not read. */
    static final class Entry {
        final int line;
        final Standing standing;
        private String text = "";
        private int commentFrom = Integer.MAX_VALUE;
        private final List<Numeral> unread = new ArrayList<>();

        /** Those of the unread numbers that the report names by their key or their column. */
        private final Set<Numeral> named = new HashSet<>();

        private Entry(int line, Standing standing) {
            this.line = line;
            this.standing = standing;
        }

        private void add(TextLine part) {
            int offset = text.length();
            commentFrom = part.isCommented() ? Math.min(commentFrom, offset) : commentFrom;
            text += Numeral.inPlainDigits(part.text()) + " ";
            Numeral.in(part.text())
                    .forEach(numeral ->
                            unread.add(new Numeral(numeral.text(), offset + numeral.start(), numeral.kind())));
        }

        /** Of equal numbers, one with a label is the likeliest to have been read. */
        private Optional<Numeral> find(String wanted) {
            return unread.stream()
                    .filter(numeral -> numeral.text().equals(wanted) && !named.contains(numeral))
                    .min(Comparator.comparing(numeral -> numeral.kind() != Numeral.Kind.LABELLED));
        }

        String text() {
            return text;
        }

        boolean isComment() {
            return commentFrom == 0;
        }

        List<Numeral> unread() {
            return unread;
        }

        /** Its text, with letters over the numbers that were read. */
        String unreadText() {
            StringBuilder rest = new StringBuilder(DIGIT.matcher(text).replaceAll("x"));
            unread.forEach(numeral -> rest.replace(
                    numeral.start(), numeral.start() + numeral.text().length(), numeral.text()));
            return rest.toString();
        }

        private Stream<Leftover> leftovers() {
            return unread.stream()
                    .filter(numeral -> !named.contains(numeral) && numeral.kind() != Numeral.Kind.IN_WORD)
                    .map(numeral -> numeral.start() < commentFrom && numeral.kind() != Numeral.Kind.TALLY
                            ? Leftover.Fate.STRAY_NUMBER
                            : Leftover.Fate.NOTED_NUMBER)
                    .distinct()
                    .map(fate -> new Leftover(line, fate, ""));
        }
    }

    void enter(TextLine line, Standing standing) {
        takeApart();
        // A line may yet get a remark, in which a row can hide.
        if (line.number() != latestNumber) {
            Optional.ofNullable(entries.get(latestNumber)).ifPresent(this::dropIfSettled);
        }
        latestNumber = line.number();
        latest = line;
        latestStanding = standing;
    }

    private void takeApart() {
        TextLine line = latest;
        latest = null;
        if (line != null && !(line.isCommented() && entries.size() > MOST_KEPT)) {
            entries.computeIfAbsent(line.number(), number -> new Entry(number, latestStanding))
                    .add(line);
        }
    }

    private void dropIfSettled(Entry entry) {
        if (entry.unread.isEmpty()) {
            entries.remove(entry.line);
        }
    }

    private static long digits(String text) {
        return text.chars().filter(c -> c >= '0' && c <= '9').count();
    }

    /** Strikes off the cells of a table's row, which stand on the latest line. */
    void readRow(int line, List<String> cells) {
        if (latest != null && latest.number() == line && digits(latest.text()) == digits(String.join("", cells))) {
            latest = null;
        } else {
            cells.forEach(cell -> read(line, cell));
        }
    }

    /** For cells that the report names if they are not used. They stay here too, since they may hide a row. */
    void nameRow(int line, List<String> cells) {
        if (entries.size() > MOST_KEPT) {
            readRow(line, cells);
        } else {
            name(line, String.join(" ", cells));
        }
    }

    /** Strikes off the numbers in a piece of a line that became a value, its bar or a setting. */
    void read(int line, String piece) {
        settle(line, piece, (entry, numeral) -> entry.unread.remove(numeral));
    }

    /** Notes that the report has a name for the numbers in a piece of a line. */
    void name(int line, String piece) {
        settle(line, piece, (entry, numeral) -> entry.named.add(numeral));
    }

    private void settle(int line, String piece, BiConsumer<Entry, Numeral> action) {
        if (latest != null && latest.number() == line) {
            takeApart();
        }
        Entry entry = entries.get(line);
        if (entry != null) {
            Numeral.textsIn(piece)
                    .forEach(wanted -> entry.find(wanted).ifPresent(numeral -> action.accept(entry, numeral)));
            if (line != latestNumber) {
                dropIfSettled(entry);
            }
        }
    }

    /** The lines whose numbers a report must name, and those that hold a row which was not read. */
    List<Leftover> close(List<Block> blocks, Glossary glossary) {
        takeApart();
        return Stream.concat(
                        entries.values().stream().flatMap(Entry::leftovers),
                        new LostRows(blocks, entries.values(), glossary).find())
                .toList();
    }
}
