package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Text that a program, a terminal or a person may put before, in or after a row. */
final class StrayText {
    private static final List<String> PIECES = List.of(
            "WARNING",
            "unstable",
            "ERROR",
            "note",
            "ok",
            "step",
            "s",
            "x",
            "the run is not converged",
            "!",
            "#",
            "%",
            "?",
            "*",
            "<-",
            "->",
            "=",
            ":",
            ",",
            ";",
            "|",
            "&",
            "(",
            ")",
            "[",
            "]",
            "\"",
            "\t",
            "beta=",
            "beta=2",
            "N=",
            "T:",
            "dim=3",
            "aspect=",
            "seed=7",
            "time=0.8",
            "acc 0.45",
            "run 3",
            "12",
            "[1]",
            "45%|███|",
            "\u001b[31m",
            "2026-01-02 12:00:01",
            "INFO:",
            "E",
            "exact",
            "fermions");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?");

    /** A mark at the start of a line is how a user leaves a row out. */
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*[#%!].*");

    private StrayText() {}

    private static String piece(Random random) {
        String text = PIECES.get(random.nextInt(PIECES.size()));
        // A digit that touched a number would make it another number.
        String before = random.nextInt(4) == 0 && !text.matches("\\d.*") ? "" : " ";
        return before + text + (random.nextInt(4) == 0 && !text.matches(".*\\d") ? "" : " ");
    }

    /** The line with one to three pieces, each at one of its ends or beside one of its numbers. */
    static String in(String line, Random random) {
        List<Integer> places = new ArrayList<>(List.of(0, 0, line.length(), line.length()));
        NUMBER.matcher(line).results().forEach(number -> places.addAll(List.of(number.start(), number.end())));
        StringBuilder spoiled = new StringBuilder(line);
        random.ints(1 + random.nextInt(3), 0, places.size())
                .mapToObj(places::get)
                .sorted(Comparator.reverseOrder())
                .forEach(place -> spoiled.insert(place.intValue(), piece(random)));
        return COMMENT.matcher(spoiled).matches() ? in(line, random) : spoiled.toString();
    }
}
