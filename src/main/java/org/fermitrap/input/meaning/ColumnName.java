package org.fermitrap.input.meaning;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.work.Refusal;

/**
 * The column name or the label of some numbers in a file.
 *
 * @param text empty if they have no name
 * @param position in the header, or −1 outside a table
 * @param header of their table; for a sentence, its words
 */
public record ColumnName(String text, int position, List<String> header) {
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)(?<![a-z]{2})(?:exact|analytic(?:al)?|ref(?:erence)?)(?![a-z])");

    public static ColumnName ofKey(String key) {
        return new ColumnName(key, -1, List.of());
    }

    /** Whether a text says that its values are known from elsewhere, and are not the user's own result. */
    static boolean speaksOfReference(String text) {
        return REFERENCE.matcher(text).find();
    }

    public boolean isReference() {
        return speaksOfReference(text);
    }

    /** Whether its last word makes it a time, a count or the like. */
    public boolean isOfSomethingElse() {
        String last = text.replaceFirst("\\W+$", "").replaceFirst(".*[\\W_]", "");
        return NumbersInText.isTally("1 " + last) || last.endsWith("time");
    }

    /** Whether {@code --map} can tell it from all other columns. */
    public boolean isMappable() {
        return !text.isEmpty() && Collections.frequency(header, text) < 2;
    }

    /** The same for all blocks that have this name. */
    public ColumnName identity() {
        return isMappable() ? ofKey(text) : this;
    }

    /** For a message. */
    public String describe() {
        return !text.isEmpty()
                ? Refusal.quote(text)
                : position >= 0 ? "column " + (position + 1) : "a number in the text";
    }
}
