package org.fermitrap.input.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads delimited and aligned tables and logs, line by line.
 *
 * <p>A line of text waits until the next row shows whether it was a header. Then it goes to the builder like any other.
 */
final class TextReader {
    private static final Pattern COMMENT = Pattern.compile(
            "\"?+(?:#++(?![A-Z/0]{3,}+[!?]|N/A)|%++|!++|//)(?i:\\h*+(?:(?:columns?+|fields):|! FIELDS))?+");
    private static final Pattern FILLER =
            Pattern.compile("[\\h,;|&\"]*+|[\\h|+:]*+[-=_]{3,}+[\\h|+:=_-]*+|\\|[\\h|:-]++");
    private static final Pattern FENCE = Pattern.compile("(?:```|~~~)[\\w`~ -]*+");
    private static final Pattern TRAILING_REMARK =
            Pattern.compile("\\h[#!](?![A-Z/0]{3})([^\"]*+)$|(?<=\\\\\\\\)\\h*+%(.*+)$");
    private static final Pattern OPEN_QUOTE = Pattern.compile("[,;\\t]\"(?:[^\"]|\"\")*+$");
    private static final int MOST_LINES_IN_A_CELL = 20;

    /** A header is looked for this far above its first row. */
    private static final int MOST_WAITING = 200;

    private record Waiting(TextLine line, LabelledLine labelled) {}

    private final Glossary glossary;
    private final SheetBuilder sheet;
    private final HeaderSearch search;
    private final Commentary commentary;
    private final LabelledRows labelledRows;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private Optional<Header> open = Optional.empty();
    private int expectedRows;
    /** Whether a blank line has followed the last row of a table. */
    private boolean afterBlank;
    /** Where a row with too few cells began, and the cells of it and of the lines below it so far. */
    private int shortRowLine;

    private int shortRowCells;

    TextReader(Glossary glossary, SheetBuilder sheet) {
        this.glossary = glossary;
        this.sheet = sheet;
        search = new HeaderSearch(glossary);
        commentary = new Commentary(glossary, sheet);
        labelledRows = new LabelledRows(glossary, sheet);
    }

    void read(String text) {
        expectedRows = InputLimits.scan(text);
        int number = 0;
        StringJoiner fenced = null;
        int fenceLine = 0;
        for (Iterator<String> lines =
                        Continuations.joined(text, glossary).lines().iterator();
                lines.hasNext(); ) {
            String line = lines.next();
            int first = ++number;
            boolean fence = (line.contains("```") || line.contains("~~~"))
                    && FENCE.matcher(line.strip()).matches();
            if (fenced != null && !fence) {
                fenced.add(line);
            } else if (fence) {
                readFenced(fenced, fenceLine);
                fenced = fenced == null ? new StringJoiner("\n") : null;
                fenceLine = number;
            } else {
                while (endsInsideQuotes(line)) {
                    if (!lines.hasNext() || number++ - first > MOST_LINES_IN_A_CELL) {
                        throw new Refusal("line " + first + ": a quote is never closed; close or remove it");
                    }
                    line += " " + lines.next();
                }
                accept(line, first);
            }
        }
        readFenced(fenced, fenceLine);
        settle(held -> false);
    }

    private void readFenced(@Nullable StringJoiner fenced, int fenceLine) {
        String text = fenced == null ? "" : fenced.toString();
        if (TreeReader.suits(text)) {
            settle(line -> false);
            new TreeReader(glossary, sheet).read(text, fenceLine + 1);
            return;
        }
        int number = fenceLine;
        for (String line : Continuations.joined(text, glossary).lines().toList()) {
            accept(line, ++number);
        }
    }

    /** A quoted cell may hold line breaks. */
    private static boolean endsInsideQuotes(String line) {
        return line.indexOf('"') >= 0
                && line.chars().filter(c -> c == '"').count() % 2 == 1
                && !COMMENT.matcher(line).lookingAt()
                && OPEN_QUOTE.matcher(line).find();
    }

    /** The header that a row here would belong to. */
    private Optional<Header> owner(TextLine line) {
        return search.convincing().or(() -> open.filter(header -> header.knownCount() > 0 && !hasEnded(header, line)));
    }

    /** A Markdown table ends at a blank line. */
    private boolean hasEnded(Header header, TextLine line) {
        return afterBlank && header.delimiter() == Delimiter.PIPE && !Delimiter.PIPE.occursIn(line.text());
    }

    private void accept(String line, int number) {
        try {
            String trimmed = Delimiter.trim(line);
            Matcher comment = COMMENT.matcher(trimmed);
            if (comment.lookingAt()) {
                // A spreadsheet quotes a whole comment that has a comma, or just the first name of a header.
                String body = trimmed.substring(comment.end());
                for (String part : Markup.plain(trimmed.startsWith("\"") ? body.replaceFirst("\"", "") : body)) {
                    acceptComment(new TextLine(number, part, true));
                }
                return;
            }
            Matcher remark = TRAILING_REMARK.matcher(line);
            boolean remarked = (line.indexOf('#') >= 0 || line.indexOf('!') >= 0 || line.indexOf('%') >= 0)
                    && remark.find()
                    && !isInCell(line, remark.start(), number);
            afterBlank |= trimmed.isEmpty();
            boolean row = false;
            for (String part : Markup.plain(remarked ? line.substring(0, remark.start()) : line)) {
                row = acceptContent(new TextLine(number, part, false));
            }

            if (remarked) {
                TextLine words = new TextLine(number, remark.group(remark.group(1) != null ? 1 : 2), true);
                acceptRemark(words, row);
            }
        } catch (Refusal refusal) {
            throw refusal.at("line " + number);
        }
    }

    /** Whether the mark of a remark stands in a cell, as in "level #2,1.5,3": only the whole line is then a row. */
    private boolean isInCell(String text, int mark, int number) {
        TextLine whole = new TextLine(number, text, false);
        return owner(whole)
                .or(() -> open)
                .filter(header -> !header.delimiter().isAligned()
                        && header.row(whole).isPresent()
                        && header.row(new TextLine(number, text.substring(0, mark), false))
                                .isEmpty())
                .isPresent();
    }

    private void acceptRemark(TextLine words, boolean afterRow) {
        enter(words);
        if (afterRow) {
            labelledRows.flush();
            sheet.remarkOnLastRow(() -> commentary.read(words));
        } else {
            hold(words, commentary.labelled(words));
        }
    }

    private void enter(TextLine line) {
        sheet.account.enter(
                line,
                search.convincing().isPresent()
                        ? Account.Standing.UNDER_HEADER
                        : open.filter(header -> hasEnded(header, line)).isPresent()
                                ? Account.Standing.APART
                                : Account.Standing.TEXT);
    }

    private void acceptComment(TextLine line) {
        enter(line);
        if (Header.isMostlyNumbers(
                owner(line).flatMap(header -> header.row(line)).orElse(List.of()))) {
            sheet.setAside(line, "a row that is commented out");
        } else if (!FILLER.matcher(Delimiter.trim(line.text())).matches()) {
            acceptText(line, commentary.labelled(line));
        }
    }

    /** Whether the line gave a row. */
    private boolean acceptContent(TextLine line) {
        enter(line);
        String trimmed = Delimiter.trim(line.text());
        if (FILLER.matcher(trimmed).matches()) {
            // This is how a table of one column writes an empty cell.
            owner(line)
                    .filter(header -> trimmed.equals("\"\"") && header.names().size() == 1)
                    .ifPresent(header -> append(header, List.of(""), line));
            return false;
        }
        Unreadable.refuseByName(trimmed);
        Optional<List<String>> fitting = owner(line).flatMap(header -> header.row(line));
        if (fitting.filter(cells -> PrintedNumber.resembles(cells.get(0))).isPresent()) {
            return addRow(line) || acceptOther(line, commentary.labelled(line));
        }
        LabelledLine labelled = commentary.labelled(line);
        Optional<LabelledRows.NamedList> list = fitting.isPresent()
                ? Optional.empty()
                : labelledRows.namedList(line).filter(labelledRows::takes);
        if (list.isPresent()
                && (labelled.cells().isEmpty() || list.get().numbers().size() > 1)) {
            settleAboveLabelled(false);
            labelledRows.add(line.number(), list.get());
            return glossary.roleOf(list.get().name()) == Glossary.Role.RESULT;
        }
        boolean signed = trimmed.indexOf('=') >= 0 || trimmed.indexOf(':') >= 0;
        if (labelledRows.takes(labelled) && (fitting.isEmpty() || signed)) {
            settleAboveLabelled(labelledRows.beginsRow(labelled)
                    || !glossary.mentions(labelled.rest()).isEmpty());
            commentary.rest(line, labelled);
            labelledRows.add(line.number(), labelled);
            return true;
        }
        boolean sets = commentary.sets(labelled) && (fitting.isEmpty() || signed);
        return (!sets && addRow(line)) || acceptOther(line, labelled);
    }

    private boolean acceptOther(TextLine line, LabelledLine labelled) {
        Optional<String> reason = commentary.sets(labelled)
                ? Optional.empty()
                : owner(line).flatMap(header -> Unreadable.asRow(line, header));
        if (reason.isPresent()) {
            sheet.unread(line.number(), reason.get());
            noteWrapping(line, owner(line).orElseThrow());
        } else {
            acceptText(line, labelled);
        }
        return false;
    }

    /** Short rows are wrapped ones only if together they fill the header. */
    private void noteWrapping(TextLine line, Header header) {
        int cells = line.cells(header.delimiter()).size();
        boolean continues =
                shortRowCells > 0 && shortRowCells + cells <= header.names().size();
        shortRowLine = continues ? shortRowLine : line.number();
        shortRowCells = continues ? shortRowCells + cells : cells;
        if (continues && shortRowCells == header.names().size()) {
            sheet.unread(shortRowLine, "this row is wrapped onto the lines below; print each row on one line");
        }
    }

    private void acceptText(TextLine line, LabelledLine labelled) {
        if (!commentary.sets(labelled)) {
            search.add(line);
        }
        hold(line, labelled);
    }

    private void hold(TextLine line, LabelledLine labelled) {
        waiting.add(new Waiting(line, labelled));
        if (waiting.size() > MOST_WAITING) {
            labelledRows.flush();
            Waiting oldest = waiting.remove();
            if (!isPartOf(search.convincing(), oldest.line())) {
                commentary.read(oldest.line(), oldest.labelled());
            } else {
                waiting.add(oldest);
            }
        }
    }

    private static boolean isPartOf(Optional<Header> header, TextLine line) {
        return header.filter(found ->
                        found.isConvincing() && (found.line() == line.number() || found.lastLine() == line.number()))
                .isPresent();
    }

    /** Text between two labelled lines parts their results only if it might set something. */
    private void settleAboveLabelled(boolean beginsRow) {
        if (beginsRow || !waiting.isEmpty()) {
            settle(line -> isPartOf(search.convincing(), line));
        }
    }

    /** Reads the waiting lines as text, apart from those that are kept for a header. */
    private void settle(Predicate<TextLine> kept) {
        labelledRows.flush();
        for (int count = waiting.size(); count > 0; count--) {
            Waiting next = waiting.remove();
            if (kept.test(next.line())) {
                waiting.add(next);
            } else {
                commentary.read(next.line(), next.labelled());
            }
        }
    }

    /** Whether the line is a row of a table. */
    private boolean addRow(TextLine line) {
        Optional<Header> header = search.headerOf(line, open).or(() -> open.filter(current -> !current.isAbsent()));
        Optional<List<String>> cells = header.flatMap(found -> found.row(line));
        if (cells.isPresent()) {
            append(header.orElseThrow(), cells.get(), line);
            return true;
        }
        Delimiter delimiter = line.likeliestDelimiter();
        List<String> split = line.cells(delimiter);
        // The names of --columns stand in for a first header that fits no row.
        if (owner(line).isPresent() && (open.isPresent() || split.size() != glossary.declaredColumns())) {
            return false;
        }
        Optional<List<String>> continued = open.filter(Header::isAbsent).flatMap(current -> current.row(line));
        if (continued.isPresent()) {
            append(open.orElseThrow(), continued.get(), line);
        } else if (Header.isMostlyNumbers(split)) {
            append(Header.absent(line.number(), delimiter, split.size()), split, line);
        }
        return continued.isPresent() || Header.isMostlyNumbers(split);
    }

    private void append(Header header, List<String> cells, TextLine line) {
        if (open.isEmpty()) {
            InputLimits.requireValues((long) expectedRows
                    * header.names().stream()
                            .filter(name -> glossary.roleOf(name) == Glossary.Role.RESULT)
                            .count());
        }
        open = Optional.of(header);

        afterBlank = false;
        shortRowCells = 0;

        labelledRows.flush();
        // A remark after the header is no part of it.
        Set<Integer> seen = new HashSet<>();
        for (Iterator<Waiting> held = waiting.iterator(); held.hasNext(); ) {
            TextLine text = held.next().line();
            if ((text.number() == header.line() || text.number() == header.lastLine()) && seen.add(text.number())) {
                held.remove();
                sheet.account.name(text.number(), text.text());
                // If this header might be prose, any settings that it mentions count too.
                if (!header.isConvincing()) {
                    sheet.mention(text.number(), text.text());
                }
            }
        }
        settle(held -> false);
        search.clear();
        Block.Form form = header.delimiter() == Delimiter.SEMICOLON ? Block.Form.SEMICOLONS : Block.Form.TABLE;
        sheet.row(header.line(), header.isAbsent() ? List.of() : header.names(), form, line.number(), cells, List.of());
    }
}
