package org.fermitrap.table.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text since the last row, any line of which may turn out to be the header of the next. */
final class HeaderSearch {
    private static final Pattern GAP = Pattern.compile("\\H\\h{2,}+\\H");
    private static final int MOST_CANDIDATES = 32;

    private final Glossary glossary;
    /** The readings that have a known name, latest first. */
    private final Deque<Header> candidates = new ArrayDeque<>();
    /** All readings of the latest line. */
    private List<Header> latest = List.of();

    private boolean latestHasGaps;

    HeaderSearch(Glossary glossary) {
        this.glossary = glossary;
    }

    void add(int line, String text, boolean commented) {
        List<Header> found = new ArrayList<>();
        latest.stream()
                .filter(Header::isConvincing)
                .forEach(above -> above.continuedBy(line, text, glossary).ifPresent(found::add));
        latest = Arrays.stream(Delimiter.values())
                .map(delimiter -> Header.of(line, delimiter, text, commented, glossary))
                .toList();
        latestHasGaps = GAP.matcher(text).find();
        latest.stream().filter(header -> header.knownCount() > 0).forEach(found::add);
        Collections.reverse(found);
        found.forEach(candidates::addFirst);
        while (candidates.size() > MOST_CANDIDATES) {
            candidates.removeLast();
        }
    }

    void clear() {
        candidates.clear();
        latest = List.of();
    }

    /** The best reading that cannot be a sentence, whether or not a row has fitted it. */
    Optional<Header> convincing() {
        return candidates.stream().filter(Header::isConvincing).max(Comparator.comparingInt(Header::knownCount));
    }

    /**
     * The header that this line starts a block under. If the line also fits the open block, a mere sentence must not
     * take it away from there.
     */
    Optional<Header> headerOf(String line, Optional<Header> open) {
        if (latest.isEmpty()) {
            return Optional.empty();
        }
        Optional<Header> rival =
                open.filter(header -> !header.isAbsent() && header.row(line).isPresent());
        Optional<Header> named = fitting(candidates, line)
                .filter(header -> rival.isEmpty() || header.isConvincing() || header.continues(rival.get()))
                .max(Comparator.comparingInt(Header::knownCount));
        if (named.isPresent() || convincing().isPresent()) {
            return named;
        }
        boolean inTable = open.filter(header -> !header.isAbsent()).isPresent();
        return fitting(latest, line)
                .filter(header -> header.names().stream().noneMatch(PrintedNumber::resembles)
                        && Header.isMostlyNumbers(header.delimiter().split(line)))
                .filter(header ->
                        header.names().stream().anyMatch(name -> name.chars().anyMatch(Character::isLetter)))
                .filter(header ->
                        (rival.isEmpty() && !(inTable && header.names().size() == 1)) || isLaidOutInColumns(header))
                .findFirst();
    }

    private static Stream<Header> fitting(Collection<Header> headers, String line) {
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
