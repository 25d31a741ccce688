package org.fermitrap.input.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the numbers in free text. Those in a time, a date, a fraction or a version, or before a letter, are none. */
public final class NumbersInText {
    private static final String PLAIN = "(?:\\d++(?:\\.\\d*+)?+|\\.\\d++)(?:[eEdD][+-]?+\\d{1,4}+)?+";
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d.]|\\d[:/-])(?:[+−-]?+" + PLAIN
            + "(?:\\(\\d++\\)|\\h*+(?:±|\\+/?-)\\h*+" + PLAIN + ")?+|(?<!\\p{L})(?i:nan|inf))(?![\\p{L}%]|[.:/-]\\d)");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\h,;|&\"]++");

    private static final Pattern WHOLE = Pattern.compile("[+−-]?+\\d++");
    private static final Pattern TALLY = Pattern.compile(
            "(?i)\\S++ (?:%|s|secs?|seconds|ms|min|h|steps|sweeps|samples|blocks|bins|rows|points|iterations|runs|"
                    + "atm|bar|[kMG]?Pa)(?:$|[ ,.;)])");

    private NumbersInText() {}

    public static List<MatchResult> all(String text) {
        return NUMBER.matcher(text).results().toList();
    }

    public static boolean isFractional(String number) {
        return !WHOLE.matcher(number).matches();
    }

    /** The most numbers that follow each other as the cells of a row do, unless all of them are whole. */
    public static int longestRun(String text) {
        int longest = 0;
        int run = 0;
        int end = 0;
        boolean fractional = false;
        for (MatchResult number : all(text)) {
            boolean follows = run > 0
                    && BETWEEN_CELLS.matcher(text).region(end, number.start()).matches();
            run = follows ? run + 1 : 1;
            fractional = (follows && fractional) || isFractional(number.group());
            longest = fractional ? Math.max(longest, run) : longest;
            end = number.end();
        }
        return longest;
    }

    /** Whether a text begins with a number of seconds, steps or the like. */
    public static boolean isTally(String text) {
        return TALLY.matcher(text).lookingAt();
    }
}
