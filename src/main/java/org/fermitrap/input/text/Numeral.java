package org.fermitrap.input.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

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

    private static final Pattern AFTER_LABEL = Pattern.compile("[=:≈][\\h\"']*+[+−-]?+$");
    private static final int NEIGHBOURHOOD = 20;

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

    private static Kind kind(String line, MatchResult found) {
        String before = line.substring(Math.max(0, found.start() - NEIGHBOURHOOD), found.start());
        String after = line.substring(found.end(), Math.min(line.length(), found.end() + NEIGHBOURHOOD));
        if (NumbersInText.isTally(after.replaceFirst("(?s)\\h*+(%|\\p{L}*+).*", "1 $1"))) {
            return Kind.TALLY;
        }
        if (!NumbersInText.isFractional(found.group())
                && (before.matches(".*[\\p{L}_^]") || after.matches("\\p{L}.*"))) {
            return Kind.IN_WORD;
        }
        return AFTER_LABEL.matcher(before).find() ? Kind.LABELLED : Kind.BARE;
    }

    /** Its size, or NaN if it has none. */
    public double size() {
        return isFinite() ? Double.parseDouble(text.replaceFirst("[dD]", "e")) : Double.NaN;
    }

    public boolean isFinite() {
        return !Character.isLetter(text.charAt(0));
    }

    public boolean isFractional() {
        return NumbersInText.isFractional(text);
    }

    /** The digits after its point. */
    public int decimals() {
        return text.replaceAll("^\\d*+\\.?+|\\D.*", "").length();
    }

    /** Its significant digits. */
    public int digits() {
        return text.replaceAll("^[0.]++|\\.|[^\\d.].*", "").length();
    }
}
