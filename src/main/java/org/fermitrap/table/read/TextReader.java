package org.fermitrap.table.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads delimited and aligned tables, line by line.
 *
 * <p>A line of text becomes a header only when a row that fits it follows. A line that looks like a row but does not
 * fit its header is an error, never a title: skipping it could turn a failure into a pass.
 */
final class TextReader {
    private static final Pattern COMMENT =
            Pattern.compile("\"?+(?:#++(?![A-Z/0]{3,}+[!?]|N/A)|%++|!++|//)(?i:\\h*+(?:columns?+|fields):)?+");
    private static final Pattern FILLER = Pattern.compile("[\\h,;|\"]*+|[\\h|+:]*+[-=_]{3,}+[\\h|+:=_-]*+");
    private static final Pattern TRAILING_REMARK = Pattern.compile("\\h[#!](?![A-Z/0]{3})[^\"]*+$");
    private static final Pattern OPEN_QUOTE = Pattern.compile("[,;\\t]\"(?:[^\"]|\"\")*+$");
    private static final Pattern GAP = Pattern.compile("\\H\\h{2,}+\\H");
    private static final int MOST_CANDIDATES = 24;
    private static final int MOST_LINES_IN_A_CELL = 20;
    private static final int LONGEST_HEADER = 1 << 16;

    private final Glossary glossary;
    private final Settings settings;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> skipped = new ArrayList<>();
    /** Readings of the text since the last row that have a known name, latest first. */
    private final Deque<Header> candidates = new ArrayDeque<>();

    private @Nullable Text lastText;
    private @Nullable Header current;
    private int rows;

    private record Text(int line, String text, boolean commented) {}

    TextReader(Glossary glossary) {
        this.glossary = glossary;
        settings = new Settings(glossary);
    }

    Sheet read(String text) {
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            int first = ++number;
            // A quoted cell may hold line breaks.
            while (line.indexOf('"') > 0
                    && !COMMENT.matcher(line).lookingAt()
                    && OPEN_QUOTE.matcher(line).find()
                    && line.chars().filter(c -> c == '"').count() % 2 == 1) {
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
        return new Sheet(blocks, skipped);
    }

    private void accept(String line, int number) {
        String trimmed = Delimiter.trim(line);
        if (FILLER.matcher(trimmed).matches()) {
            return;
        }
        Matcher comment = COMMENT.matcher(trimmed);
        if (comment.lookingAt()) {
            String body = trimmed.substring(comment.end());
            // A spreadsheet quotes a whole comment that has a comma, or just the first name of a header.
            addText(new Text(number, trimmed.startsWith("\"") ? body.replaceFirst("\"", "") : body, true));
            return;
        }
        String content = line.indexOf('#') < 0 && line.indexOf('!') < 0
                ? line
                : TRAILING_REMARK.matcher(line).replaceFirst("");
        if (!addRow(content, number)) {
            boolean sets = addText(new Text(number, content, false));
            if (!sets && current != null && trimmed.chars().anyMatch(Character::isDigit)) {
                skipped.add(number);
            }
        }
    }

    /** Whether the text set anything. */
    private boolean addText(Text text) {
        if (text.text().length() > LONGEST_HEADER) {
            return false;
        }
        if (settings.read(withoutTrailingDelimiters(text.text()), text.line(), rows)) {
            return true;
        }
        lastText = text;
        List<Header> readings = new ArrayList<>(
                readings(text).filter(header -> header.knownCount() > 0).toList());
        Collections.reverse(readings);
        readings.forEach(candidates::addFirst);
        while (candidates.size() > MOST_CANDIDATES) {
            candidates.removeLast();
        }
        return false;
    }

    private static String withoutTrailingDelimiters(String text) {
        int end = text.length();
        while (end > 0 && ",; \t\"".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return Delimiter.trim(text.substring(0, end));
    }

    private Stream<Header> readings(Text text) {
        return Arrays.stream(Delimiter.values())
                .map(delimiter -> Header.of(text.line(), delimiter, text.text(), text.commented(), glossary));
    }

    /** Whether the line is a row. */
    private boolean addRow(String line, int number) {
        Header header = current;
        Optional<List<String>> continued = header == null ? Optional.empty() : row(header, line);
        Optional<Header> fresh = newHeader(line, continued.isPresent());
        if (fresh.isEmpty() && continued.isPresent() && header != null && !header.isAbsent()) {
            append(continued.get(), number);
            return true;
        }
        if (fresh.isEmpty()) {
            Optional<Delimiter> numeric = Arrays.stream(Delimiter.values())
                    .filter(delimiter -> Header.isMostlyNumbers(delimiter.split(line)))
                    .max(Comparator.comparingDouble(delimiter -> numberScore(delimiter.split(line))));
            if (numeric.isEmpty() && continued.isEmpty()) {
                return false;
            }
            requireNoMisfit(line);
            if (continued.isPresent()) {
                append(continued.get(), number);
                return true;
            }
            fresh = Optional.of(Header.absent(
                    number, numeric.get(), numeric.get().split(line).size()));
        }
        open(fresh.get());
        append(row(fresh.get(), line).orElseThrow(), number);
        return true;
    }

    /** Prefers the split that leaves no cell unread, and then the one with more cells. */
    private static double numberScore(List<String> cells) {
        double numbers = (double) cells.stream().filter(Printed::resembles).count();
        return numbers / (cells.size() - Collections.frequency(cells, "")) + 1e-6 * numbers;
    }

    private static Optional<List<String>> row(Header header, String line) {
        Optional<List<String>> cells =
                header.fit(header.delimiter().split(line)).filter(header::holds);
        // Columns that are lined up with tabs have more of them after short cells.
        return cells.isEmpty() && header.delimiter() == Delimiter.TAB
                ? header.fit(Delimiter.SPACES.split(line)).filter(header::holds)
                : cells;
    }

    /** The header that this line starts a block under. If it also fits the open block, a mere sentence must not. */
    private Optional<Header> newHeader(String line, boolean fitsOpenBlock) {
        Text text = lastText;
        if (text == null) {
            return Optional.empty();
        }
        Header open = current;
        boolean mustConvince = fitsOpenBlock && open != null && !open.isAbsent();
        Optional<Header> named = fitting(candidates.stream(), line)
                .filter(header -> !mustConvince || header.isConvincing() || (open != null && header.continues(open)))
                .max(Comparator.comparingInt(Header::knownCount));
        if (named.isPresent() || candidates.stream().anyMatch(Header::isConvincing)) {
            return named;
        }
        boolean guarded = open != null
                && !open.isAbsent()
                && (fitsOpenBlock || Header.isMostlyNumbers(open.delimiter().split(line)));
        return fitting(readings(text), line)
                .filter(header -> header.names().stream().noneMatch(Printed::resembles)
                        && Header.isMostlyNumbers(header.delimiter().split(line)))
                .filter(header ->
                        !(mustConvince || (guarded && header.names().size() == 1)) || isLaidOutInColumns(header, text))
                .findFirst();
    }

    private static Stream<Header> fitting(Stream<Header> headers, String line) {
        return headers.map(header -> header.over(header.delimiter().split(line)))
                .filter(header -> row(header, line).isPresent());
    }

    private static boolean isLaidOutInColumns(Header header, Text text) {
        if (header.delimiter().isAligned()) {
            return GAP.matcher(text.text()).find();
        }
        return header.names().stream().filter(name -> !name.isEmpty()).count() > 1
                && header.names().stream().noneMatch(name -> name.contains(" "));
    }

    /** Refuses a row of numbers that belongs under a header it does not fit. */
    private void requireNoMisfit(String line) {
        Header open = current;
        Optional<Header> owner = candidates.stream()
                .filter(Header::isConvincing)
                .max(Comparator.comparingInt(Header::knownCount))
                .or(() -> Optional.ofNullable(open).filter(header -> header.knownCount() > 0));
        if (owner.isPresent()) {
            Header header = owner.get();
            throw new Refusal("the row has " + header.delimiter().split(line).size() + " cells, but the header on line "
                    + header.line() + " names " + header.names().size() + " columns; mend the row, or put # before it");
        }
    }

    private void open(Header header) {
        current = header;
        // A header may hold digits, and was then noted as skipped; only titles can have come after it.
        skipped.subList(Math.max(0, skipped.size() - MOST_CANDIDATES), skipped.size())
                .removeIf(line -> line == header.line());
        blocks.add(new Block(
                header.line(),
                header.isAbsent() ? List.of() : header.names(),
                header.delimiter() == Delimiter.SEMICOLON,
                new ArrayList<>()));
    }

    private void append(List<String> cells, int number) {
        Block.requireRows(++rows);
        blocks.get(blocks.size() - 1).rows().add(new Block.Entry(number, cells, settings.current()));
        candidates.clear();
        lastText = null;
    }
}
