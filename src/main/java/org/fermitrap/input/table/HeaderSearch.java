package org.fermitrap.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.PrintedNumber;

/** The text since the last row, any line of which may turn out to be the header of the next. */
final class HeaderSearch {
    private static final Pattern GAP = Pattern.compile("\\H\\h{2,}+\\H");
    private static final int MOST_CANDIDATES = 16;

    private final Glossary glossary;
    /** Ways to split the waiting lines into column names, of which at least one is known. The latest is first. */
    private final Deque<Header> candidates = new ArrayDeque<>();
    /** Every way to split the latest line into column names. */
    private List<Header> latest = List.of();

    private boolean latestHasGaps;
    private Optional<Header> convincing = Optional.empty();

    HeaderSearch(Glossary glossary) {
        this.glossary = glossary;
    }

    void add(TextLine line) {
        List<Header> found = new ArrayList<>();
        for (Header above : latest) {
            if (above.isConvincing()) {
                above.continuedBy(line.number(), line.text(), glossary).ifPresent(found::add);
                above.withIndexNames(line, glossary).ifPresent(found::add);
            }
        }
        latest = line.delimiters().stream()
                .map(delimiter -> Header.of(line, delimiter, glossary))
                .toList();
        latestHasGaps = GAP.matcher(line.text()).find();
        latest.stream().filter(header -> header.knownCount() > 0).forEach(found::add);
        Collections.reverse(found);
        found.forEach(candidates::addFirst);
        while (candidates.size() > MOST_CANDIDATES) {
            candidates.removeLast();
        }
        if (!found.isEmpty()) {
            convincing =
                    candidates.stream().filter(Header::isConvincing).max(Comparator.comparingInt(Header::knownCount));
        }
    }

    void clear() {
        candidates.clear();
        latest = List.of();
        convincing = Optional.empty();
    }

    /** The best header that has too many known names to be prose, even if no row has fitted it yet. */
    Optional<Header> convincing() {
        return convincing;
    }

    /**
     * The header that this line starts a block under. If the line also fits the open block, a mere sentence must not
     * take it away from there.
     */
    Optional<Header> headerOf(TextLine line, Optional<Header> open) {
        if (latest.isEmpty()) {
            return Optional.empty();
        }
        Optional<Header> rival =
                open.filter(header -> !header.isAbsent() && header.row(line).isPresent());
        Optional<Header> named = fitting(candidates, line)
                .filter(header -> rival.isEmpty() || header.isConvincing() || header.continues(rival.get()))
                .max(Comparator.comparingInt(Header::knownCount));
        if (named.isPresent() || convincing().isPresent()) {
            return Stream.concat(named.stream(), overOtherDelimiter(line).stream())
                    .max(Comparator.comparingInt(Header::knownCount));
        }
        boolean inTable = open.filter(header -> !header.isAbsent()).isPresent();
        return fitting(latest, line)
                .filter(header -> header.names().stream().noneMatch(PrintedNumber::resembles)
                        && Header.isMostlyNumbers(line.cells(header.delimiter())))
                .filter(header ->
                        header.names().stream().anyMatch(name -> name.chars().anyMatch(Character::isLetter)))
                .filter(header ->
                        (rival.isEmpty() && !(inTable && header.names().size() == 1)) || isLaidOutInColumns(header))
                .findFirst();
    }

    /** numpy's savetxt, for one, writes the header as it is given, whatever separates the cells. */
    private Optional<Header> overOtherDelimiter(TextLine line) {
        Delimiter delimiter = line.likeliestDelimiter();
        List<String> cells = line.cells(delimiter);
        return convincing
                .filter(header -> header.names().size() == cells.size() && Header.isMostlyNumbers(cells))
                .map(header -> header.splitBy(delimiter));
    }

    private static Stream<Header> fitting(Collection<Header> headers, TextLine line) {
        return headers.stream()
                .map(header -> header.over(line))
                .filter(header -> header.row(line).isPresent());
    }

    private boolean isLaidOutInColumns(Header header) {
        if (header.delimiter().isAligned()) {
            return latestHasGaps;
        }
        return header.names().stream().filter(name -> !name.isEmpty()).count() > 1
                && header.names().stream().noneMatch(name -> name.contains(" "));
    }
}
