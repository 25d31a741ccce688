package org.fermitrap.input.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A run of digits in a line, whatever touches it. It is found without any knowledge of names or layouts, so that no
 * reader's mistake can hide it.
 *
 * @param text without its sign
 */
public record Numeral(String text, int start, Kind kind) {
    private static final Pattern NUMERAL =
            Pattern.compile("(?:\\d++(?:\\.\\d++)?+|(?<![\\p{L}\\d.])\\.\\d++)(?:[eEdD][+-]?+\\d++)?+|"
                    + "(?<!\\p{L})(?i:nan|inf)(?!\\p{L})");

    /** A date, a time of day or a version. */
    private static final Pattern STAMP =
            Pattern.compile("(?<![\\d.])(?:\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?/\\d\\d?/\\d{2,4}"
                    + "|\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d{3}(?:\\d{3})?)?|\\d{1,3}\\.\\d\\d?\\.\\d{1,3})(?!\\d|\\.\\d)");

    private static final Pattern NEXT_WORD = Pattern.compile("\\h*+(%|\\p{L}++)");

    /** What the text around a numeral says of it. */
    public enum Kind {
        BARE,
        /** It follows a label, as in "seed = 7". */
        LABELLED,
        /** It counts seconds, steps or the like. */
        TALLY,
        /** It is a whole number in a word, as in "run3". */
        IN_WORD
    }

    /** With the digits and the point of any script as plain ones, each in its place. */
    public static String inPlainDigits(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isDigit(letters[i])
                    ? Character.forDigit(Character.digit(letters[i], 10), 10)
                    : letters[i] == '．' ? '.' : letters[i];
        }
        return new String(letters);
    }

    public static List<Numeral> in(String written) {
        String line = STAMP.matcher(inPlainDigits(written))
                .replaceAll(stamp -> " ".repeat(stamp.group().length()));
        return NUMERAL.matcher(line)
                .results()
                .map(found -> new Numeral(found.group(), found.start(), kind(line, found)))
                .toList();
    }

    /** Only the digits of each, for a piece of a line that has been understood. */
    public static Stream<String> textsIn(String piece) {
        return NUMERAL.matcher(piece).results().map(MatchResult::group);
    }

    private static Kind kind(String line, MatchResult found) {
        Matcher next = NEXT_WORD.matcher(line).region(found.end(), line.length());
        boolean hasWord = next.lookingAt();
        if (hasWord && NumbersInText.isTally("1 " + next.group(1))) {
            return Kind.TALLY;
        }
        int before = found.start() - 1;
        char touching = before < 0 ? ' ' : line.charAt(before);
        boolean inWord = Character.isLetter(touching)
                || touching == '_'
                || touching == '^'
                || (hasWord && next.start(1) == found.end());
        if (inWord && !NumbersInText.isFractional(found.group())) {
            return Kind.IN_WORD;
        }
        while (before >= 0 && " \t\"'+-−".indexOf(line.charAt(before)) >= 0) {
            before--;
        }
        return before >= 0 && "=:≈".indexOf(line.charAt(before)) >= 0 ? Kind.LABELLED : Kind.BARE;
    }

    /** Its size, or NaN if it has none. */
    public double size() {
        return isFinite() ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e')) : Double.NaN;
    }

    public boolean isFinite() {
        return !Character.isLetter(text.charAt(0));
    }

    public boolean isFractional() {
        return NumbersInText.isFractional(text);
    }

    private int endOfMantissa() {
        int end = 0;
        while (end < text.length() && !Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The digits after its point. */
    public int decimals() {
        return text.indexOf('.') < 0 ? 0 : endOfMantissa() - text.indexOf('.') - 1;
    }

    /** Its significant digits. */
    public int digits() {
        return (int) text.chars()
                .limit(endOfMantissa())
                .filter(c -> c != '.')
                .dropWhile(c -> c == '0')
                .count();
    }
}
