package org.fermitrap.table.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.work.Refusal;

/**
 * Reads delimited and aligned tables, line by line.
 *
 * <p>A line of text becomes a header only when a row that fits it follows. A line that looks like a row but does not
 * fit its header is an error, and any other that may hold a value is named: dropping one could turn a failure into a
 * pass.
 */
final class TextReader {
    private static final Pattern COMMENT =
            Pattern.compile("\"?+(?:#++(?![A-Z/0]{3,}+[!?]|N/A)|%++|!++|//)(?i:\\h*+(?:columns?+|fields):)?+");
    private static final Pattern FILLER = Pattern.compile("[\\h,;|\"]*+|[\\h|+:]*+[-=_]{3,}+[\\h|+:=_-]*+");
    private static final Pattern TRAILING_REMARK = Pattern.compile("\\h[#!](?![A-Z/0]{3})[^\"]*+$");
    private static final Pattern OPEN_QUOTE = Pattern.compile("[,;\\t]\"(?:[^\"]|\"\")*+$");
    private static final int MOST_LINES_IN_A_CELL = 20;
    private static final int LONGEST_TEXT = 1 << 16;

    private final Glossary glossary;
    private final Settings settings;
    private final HeaderSearch search;
    private final List<Block> blocks = new ArrayList<>();
    private final TreeSet<Integer> skipped = new TreeSet<>();
    private Optional<Header> open = Optional.empty();
    private int rows;

    TextReader(Glossary glossary) {
        this.glossary = glossary;
        settings = new Settings(glossary);
        search = new HeaderSearch(glossary);
    }

    Sheet read(String text) {
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            int first = ++number;
            while (endsInsideQuotes(line)) {
                if (!lines.hasNext() || number++ - first > MOST_LINES_IN_A_CELL) {
                    throw new Refusal("line " + first + ": a quote is never closed; close or remove it");
                }
                line += " " + lines.next();
            }
            try {
                accept(line, first);
            } catch (Refusal refusal) {
                throw refusal.at("line " + first);
            }
        }
        return new Sheet(blocks, List.copyOf(skipped), settings.unknown());
    }

    /** A quoted cell may hold line breaks. */
    private static boolean endsInsideQuotes(String line) {
        return line.indexOf('"') >= 0
                && line.chars().filter(c -> c == '"').count() % 2 == 1
                && !COMMENT.matcher(line).lookingAt()
                && OPEN_QUOTE.matcher(line).find();
    }

    /** The header that a row here would belong to. */
    private Optional<Header> owner() {
        return search.convincing().or(() -> open.filter(header -> header.knownCount() > 0));
    }

    private void accept(String line, int number) {
        String trimmed = Delimiter.trim(line);
        if (FILLER.matcher(trimmed).matches()) {
            // This is how a table of one column writes an empty cell.
            owner().filter(header -> trimmed.equals("\"\"") && header.names().size() == 1)
                    .ifPresent(header -> append(header, List.of(""), number));
            return;
        }
        Matcher comment = COMMENT.matcher(trimmed);
        if (comment.lookingAt()) {
            // A spreadsheet quotes a whole comment that has a comma, or just the first name of a header.
            String body = trimmed.startsWith("\"")
                    ? trimmed.substring(comment.end()).replaceFirst("\"", "")
                    : trimmed.substring(comment.end());
            if (Header.isMostlyNumbers(
                    owner().flatMap(header -> header.row(body)).orElse(List.of()))) {
                skipped.add(number);
            }
            addText(body, true, number);
            return;
        }
        String content = line.indexOf('#') < 0 && line.indexOf('!') < 0
                ? line
                : TRAILING_REMARK.matcher(line).replaceFirst("");
        if (!addLabelledRow(content, number) && !addRow(content, number)) {
            boolean inTable = owner().isPresent();
            boolean underHeader = search.convincing().isPresent();
            boolean justSets = addText(content, false, number) && !content.matches(".*\\)\\h*=.*");
            if (!justSets
                    && inTable
                    && (underHeader || trimmed.contains("..") || trimmed.chars().anyMatch(Character::isDigit))) {
                skipped.add(number);
            }
        }
    }

    /** Whether the text set anything. */
    private boolean addText(String text, boolean commented, int number) {
        if (text.length() > LONGEST_TEXT) {
            return false;
        }
        int end = text.length();
        while (end > 0 && ",; \t\"".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        boolean sets = settings.read(Delimiter.trim(text.substring(0, end)), commented, number, rows);
        if (!sets) {
            search.add(number, text, commented);
        }
        return sets;
    }

    /** Whether the line is a row that names its own cells, such as {@code N=10 beta=1 E=41.01}. */
    private boolean addLabelledRow(String line, int number) {
        if (line.indexOf('=') < 0
                || line.length() > LONGEST_TEXT
                || owner().flatMap(header -> header.row(line))
                        .filter(cells -> PrintedNumber.resembles(cells.get(0)))
                        .isPresent()) {
            return false;
        }
        List<Assignment> cells = Assignment.in(line, false);
        if (cells.stream().noneMatch(cell -> glossary.isResult(cell.name()) && cell.isNumber())) {
            return false;
        }
        append(
                new Block(
                        number,
                        cells.stream().map(cell -> cell.heading(glossary)).toList(),
                        Block.Form.LABELLED,
                        new ArrayList<>()),
                cells.stream().map(Assignment::value).toList(),
                number);
        return true;
    }

    /** Whether the line is a row. */
    private boolean addRow(String line, int number) {
        Optional<Header> header = search.headerOf(line, open).or(() -> open.filter(current -> !current.isAbsent()));
        Optional<List<String>> cells = header.flatMap(found -> found.row(line));
        if (cells.isPresent()) {
            append(header.orElseThrow(), cells.get(), number);
            return true;
        }
        Delimiter delimiter = Collections.max(
                List.of(Delimiter.values()),
                Comparator.comparingDouble(candidate -> numberShare(candidate.split(line))));
        List<String> split = delimiter.split(line);
        if (owner().isPresent() && (Header.isMostlyNumbers(split) || (numberShare(split) >= 0.5 && split.size() > 2))) {
            Header misfit = owner().get();
            throw new Refusal("the row has " + misfit.delimiter().split(line).size() + " cells, but the header on line "
                    + misfit.line() + " names " + misfit.names().size() + " columns; mend the row, or put # before it");
        }
        Optional<List<String>> continued = open.filter(Header::isAbsent).flatMap(current -> current.row(line));
        if (continued.isPresent()) {
            append(open.orElseThrow(), continued.get(), number);
        } else if (Header.isMostlyNumbers(split)) {
            append(Header.absent(number, delimiter, split.size()), split, number);
        }
        return continued.isPresent() || Header.isMostlyNumbers(split);
    }

    /** Prefers the split that leaves no cell unread, and then the one with more cells. */
    private static double numberShare(List<String> cells) {
        double numbers =
                (double) cells.stream().filter(PrintedNumber::resembles).count();
        return numbers / Math.max(1, cells.size() - Collections.frequency(cells, "")) + 1e-6 * numbers;
    }

    private void append(Header header, List<String> cells, int number) {
        open = Optional.of(header);
        skipped.remove(header.line());
        skipped.remove(header.lastLine());
        search.clear();
        Block.Form form = header.delimiter() == Delimiter.SEMICOLON ? Block.Form.SEMICOLONS : Block.Form.TABLE;
        append(
                new Block(header.line(), header.isAbsent() ? List.of() : header.names(), form, new ArrayList<>()),
                cells,
                number);
    }

    /** Adds to the last block if it is of this kind, and else begins this one. */
    private void append(Block kind, List<String> cells, int number) {
        Block.requireRows(++rows);
        Block last = blocks.isEmpty() ? kind : blocks.get(blocks.size() - 1);
        boolean same = last.form() == kind.form()
                && (kind.form() == Block.Form.LABELLED
                        ? last.header().equals(kind.header())
                        : last.line() == kind.line());
        if (blocks.isEmpty() || !same) {
            blocks.add(kind);
        }
        blocks.get(blocks.size() - 1).rows().add(new Block.Entry(number, cells, settings.current()));
    }
}
