package org.fermitrap.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds what a mistyped word was meant to be. Picocli's own suggestions look only at the first two letters. */
final class Suggestion {
    private Suggestion() {}

    /** "did you mean …?", if a word is a few slips away or begins with what was typed. */
    static Optional<String> among(Collection<String> words, String typed) {
        String lower = typed.substring(0, Math.min(typed.length(), 40)).toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> remoteness =
                word -> lower.length() > 3 && word.startsWith(lower) ? 0.5 : slips(word, lower);
        return words.stream()
                .filter(word -> remoteness.applyAsDouble(word) <= Math.max(2, lower.length() / 3))
                .min(Comparator.comparingDouble(remoteness))
                .map(word -> "did you mean " + word + "?");
    }

    /** Levenshtein's distance. */
    private static int slips(String word, String typed) {
        int[] costs = IntStream.rangeClosed(0, typed.length()).toArray();
        for (int i = 1; i <= word.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= typed.length(); j++) {
                int replaced = diagonal + (word.charAt(i - 1) == typed.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[typed.length()];
    }
}
