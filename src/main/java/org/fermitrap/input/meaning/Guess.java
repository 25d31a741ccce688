package org.fermitrap.input.meaning;

import java.util.List;
import java.util.stream.Collectors;
import org.fermitrap.work.Refusal;

/** A setting that was taken from prose, or from a short name that has another usual meaning. */
public record Guess(int line, String name, String reading) {
    /** The sentence in a report. */
    public static String describe(List<Guess> guesses) {
        return "guessed: " + guesses.stream().map(guess -> guess.describe()).collect(Collectors.joining(", "));
    }

    /** Such as "'statistics = bose' (line 1)". */
    public String describe() {
        return Refusal.quote(reading) + " (line " + line + ")";
    }
}
