package org.fermitrap.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name with a value in a line of text, as in {@code beta=0.1}, {@code Number of beads: 8} or {@code 3 particles}.
 *
 * @param name the last word before the sign
 * @param word the word after the value, which may be its unit; or empty
 */
record Assignment(String name, String value, String word) {
    private static final String NAME = "(?<name>\\p{L}[\\p{L}\\d_/-]*+(?:\\h*+\\[[^\\]\\[]{1,20}+\\])?+)";
    /** It runs to a space or a comma that no digit follows, and takes in an error bar. */
    private static final String VALUE =
            "(?<value>(?:[^\\h,;()]|,(?=\\d)|\\(\\d++\\))++(?:\\h*+(?:±|\\+/-)\\h*+[^\\h,;()]++)?+)";

    private static final String WORD = "(?:\\h++\\[?+(?<word>[\\p{L}/][\\p{L}\\d./^-]*+)\\]?+(?!\\h*+=))?+";
    private static final Pattern WITH_EQUALS =
            Pattern.compile("(?<![\\p{L}\\d_/*-])" + NAME + "\\h*+=\\h*+" + VALUE + WORD);
    /** Without an equals sign only a whole line counts, or every sentence with a number would. */
    private static final List<Pattern> WHOLE_LINES = List.of(
            Pattern.compile("(?:\\p{L}++\\h++(?=\\p{L})){0,3}+" + NAME + "\\h*+:\\h*+(?<value>\\H++)" + WORD),
            Pattern.compile(NAME + "\\h++(?<value>[+-]?+\\.?+\\d\\H*+)" + WORD),
            Pattern.compile("(?<value>\\d++)\\h++(?=\\p{L}{4})" + NAME + "(?<word>)"));

    /** All that a line holds. Only a comment may leave out the sign, since in the table that is a row. */
    static List<Assignment> in(String text, boolean commented) {
        List<Assignment> found = new ArrayList<>();
        for (Matcher match = WITH_EQUALS.matcher(text); match.find(); ) {
            found.add(of(match));
        }
        if (!found.isEmpty()) {
            return found;
        }
        return WHOLE_LINES.stream()
                .limit(commented ? WHOLE_LINES.size() : 1)
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .limit(1)
                .map(Assignment::of)
                .toList();
    }

    private static Assignment of(Matcher match) {
        return new Assignment(
                match.group("name"),
                match.group("value").replaceFirst("(?<=\\p{Alnum})[:]$", ""),
                Objects.toString(match.group("word"), ""));
    }

    boolean isNumber() {
        return PrintedNumber.resembles(value);
    }

    /** Its name as a header would give it, with the unit. */
    String heading(Glossary glossary) {
        return glossary.isUnit(word) ? name + " [" + word + "]" : name;
    }
}
