package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.output.Row;
import org.fermitrap.work.Refusal;

/** Receives all of a file as rows, settings or unused text, and strikes each off in the account of its numbers. */
final class SheetBuilder {
    /** The most values kept for one setting between two rows. Two already contradict each other. */
    private static final int MOST_RIVALS = 40;

    private static final int MOST_UNKNOWN = 1000;
    private static final int MOST_NUMBERS = 100_000;
    private static final Pattern WORD = Pattern.compile("(?<!\\S)\\p{L}\\p{Ll}++(?=[,.]?+(?:\\s|$))");

    final Account account = new Account();

    private final Glossary glossary;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Leftover> leftovers = new ArrayList<>();
    private final List<LooseNumber> numbers = new ArrayList<>();
    private final Set<Integer> sentences = new HashSet<>();
    private final Set<String> unknownNames = new HashSet<>();

    /** By setting: the statements that hold for the last row, and those read since then. */
    private Map<String, List<Statement>> inForce = new TreeMap<>();

    private final Map<String, List<Statement>> fresh = new TreeMap<>();
    private List<Statement> current = List.of();
    private int rows;

    SheetBuilder(Glossary glossary) {
        this.glossary = glossary;
    }

    Sheet close() {
        // Of two reasons to refuse a line the later is given, and a reader's own is the more telling.
        leftovers.addAll(0, account.close(blocks, glossary));
        return new Sheet(blocks, fresh.values().stream().flatMap(List::stream).toList(), leftovers, numbers, sentences);
    }

    /** A name with a value that is no cell of a row. */
    void key(int line, String name, String value) {
        key(line, name, value, false);
    }

    void key(int line, String name, String value, boolean commented) {
        if (glossary.settingOf(name, value).isPresent()) {
            state(new Statement(line, name, value, Statement.Force.FIRM, rows));
            return;
        }
        List<Statement> said = Statement.inValue(name, value, glossary);
        said.forEach(statement -> state(statement.at(line, rows)));
        if (said.isEmpty() || PrintedNumber.resembles(value)) {
            unknown(line, Refusal.quote(name));
            account.name(line, name + " " + value);
            keepNumbers(line, name, value, commented);
        }
    }

    private void keepNumbers(int line, String key, String text, boolean commented) {
        for (MatchResult number : numbers.size() < MOST_NUMBERS ? NumbersInText.all(text) : List.<MatchResult>of()) {
            if (!NumbersInText.isTally(text.substring(number.start(), Math.min(text.length(), number.end() + 20)))) {
                numbers.add(new LooseNumber(
                        line,
                        key,
                        key.isEmpty()
                                ? text.substring(0, Math.min(text.length(), 80)).replaceAll("[\\d\\h.+-]+", " ")
                                : key,
                        number.group(),
                        commented,
                        rows));
            }
        }
    }

    /** Text that is no key, header or row. */
    void prose(TextLine whole, String text) {
        int line = whole.number();
        boolean endsSentence =
                whole.text().stripTrailing().endsWith(".") && !whole.text().contains("..");
        if (!whole.isCommented()) {
            keepNumbers(line, "", text, false);
            // A log has a few words beside its values too, but seldom a full stop.
            if (words(text) >= (endsSentence ? 2 : 6) || (endsSentence && words(whole.text()) >= 4)) {
                sentences.add(line);
            }
        }
        if (!mention(line, text) && text.chars().anyMatch(Character::isLetterOrDigit)) {
            leftovers.add(new Leftover(line, Leftover.Fate.PROSE, text));
        }
    }

    private static long words(String text) {
        return WORD.matcher(text).results().count();
    }

    /** Takes in what text says in passing, and tells whether it says anything. */
    boolean mention(int line, String text) {
        List<Statement> mentions = glossary.mentions(text);
        mentions.forEach(mention -> state(mention.at(line, rows)));
        return !mentions.isEmpty();
    }

    void unknown(int line, String what) {
        if (unknownNames.size() < MOST_UNKNOWN && unknownNames.add(what)) {
            leftovers.add(new Leftover(line, Leftover.Fate.UNKNOWN, what));
        }
    }

    void setAside(TextLine line, String what) {
        account.readRow(line.number(), List.of(line.text()));
        leftovers.add(new Leftover(line.number(), Leftover.Fate.SET_ASIDE, what));
    }

    void unread(int line, String reason) {
        leftovers.add(new Leftover(line, Leftover.Fate.UNREAD, reason));
    }

    void state(Statement statement) {
        Optional<String> slot = glossary.settingOf(statement.name(), statement.value());
        if (slot.isEmpty()) {
            unknown(statement.line(), Refusal.quote(statement.name()));
            return;
        }
        // A list is no one value that a report could print, and may be a row with a name before it.
        boolean isList = statement.value().contains(",") && !statement.value().matches("[+-]?\\d++,\\d++[^,.]*+");
        if (!isList || glossary.takesList(statement.name())) {
            account.read(statement.line(), statement.name() + " " + statement.value());
        }
        List<Statement> rivals = fresh.computeIfAbsent(slot.get(), key -> new ArrayList<>());
        if (rivals.size() < MOST_RIVALS
                && rivals.stream().noneMatch(rival -> rival.equals(statement.at(rival.line(), rows)))) {
            rivals.add(statement);
        }
    }

    /** A new "beta = 2" replaces an earlier "beta = 1". A doubtful mention in prose replaces nothing. */
    private void putInForce() {
        if (fresh.isEmpty()) {
            return;
        }
        inForce = new TreeMap<>(inForce);
        fresh.forEach((slot, statements) -> {
            boolean replaces = statements.stream().anyMatch(SheetBuilder::isApplicable);
            inForce.put(
                    slot,
                    Stream.concat(
                                    inForce.getOrDefault(slot, List.of()).stream()
                                            .filter(older -> !replaces && isApplicable(older)),
                                    statements.stream())
                            .toList());
        });
        fresh.clear();
        current = inForce.values().stream().flatMap(List::stream).toList();
    }

    private static boolean isApplicable(Statement statement) {
        return statement.force() == Statement.Force.FIRM || statement.force() == Statement.Force.MENTION;
    }

    /** Reads a nested part, whose statements outrank those around it and end with it. */
    void scoped(Runnable part) {
        putInForce();
        Map<String, List<Statement>> outer = inForce;
        List<Statement> outerList = current;
        part.run();
        inForce = outer;
        current = outerList;
    }

    /** Adds a row to the last block if that has this header, and else begins a block. */
    void row(
            int headerLine,
            List<String> header,
            Block.Form form,
            int line,
            List<String> cells,
            List<Integer> cellLines) {
        InputLimits.requireRows(++rows);
        InputLimits.requireColumns(cells.size());
        putInForce();
        if (form == Block.Form.LABELLED) {
            settleLabelled(header, cells, i -> cellLines.isEmpty() ? line : cellLines.get(i));
        } else if (form != Block.Form.NESTED && header.isEmpty() && glossary.declaredColumns() == 0) {
            account.nameRow(line, cells);
        } else if (form != Block.Form.NESTED) {
            account.readRow(line, cells);
        }
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        boolean ownHeader = form == Block.Form.LABELLED || form == Block.Form.NESTED;
        if (last == null
                || last.form() != form
                || !last.header().equals(header)
                || (!ownHeader && last.line() != headerLine)
                || (ownHeader && header.isEmpty() && last.rows().get(0).cells().size() != cells.size())) {
            last = Block.empty(headerLine, header, form);
            blocks.add(last);
        }
        last.rows().add(new Block.Entry(line, Row.of(cells), cellLines, current));
    }

    /** A bar may have no value to belong to, and settings no result, so they are not known to be read. */
    private void settleLabelled(List<String> labels, List<String> values, IntUnaryOperator lineOf) {
        List<Glossary.Role> roles = labels.stream().map(glossary::roleOf).toList();
        for (int i = 0; i < labels.size(); i++) {
            String piece = labels.get(i) + " " + values.get(i);
            if (roles.get(i) == Glossary.Role.RESULT
                    || (roles.get(i) == Glossary.Role.SETTING && roles.contains(Glossary.Role.RESULT))) {
                account.read(lineOf.applyAsInt(i), piece);
            } else {
                account.nameRow(lineOf.applyAsInt(i), List.of(piece));
            }
        }
    }

    /** Reads a comment at the end of a row, whose settings hold for that row alone. */
    void remarkOnLastRow(Runnable reading) {
        int rowsBefore = rows;
        List<Block.Entry> entries = blocks.get(blocks.size() - 1).rows();
        Block.Entry last = entries.get(entries.size() - 1);
        reading.run();
        Stream<Statement> remarks = fresh.values().stream()
                .flatMap(List::stream)
                .map(statement -> statement.at(statement.line(), rowsBefore))
                .map(statement -> statement.force() == Statement.Force.FIRM
                        ? statement.with(Statement.Force.MENTION)
                        : statement);
        entries.set(
                entries.size() - 1,
                new Block.Entry(
                        last.line(),
                        last.row(),
                        last.cellLines(),
                        Stream.concat(last.statements().stream(), remarks).toList()));
        fresh.clear();
    }
}
