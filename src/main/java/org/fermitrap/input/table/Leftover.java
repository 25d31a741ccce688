package org.fermitrap.input.table;

import java.util.Collection;
import org.fermitrap.work.Refusal;

/**
 * A piece of a file that gave neither a value nor a setting.
 *
 * @param text its name, or for what could not be read the reason and the remedy; for prose, the prose
 */
public record Leftover(int line, Fate fate, String text) {
    /** Its text without quotes, and without any reason that follows them. */
    public String name() {
        return text.replaceFirst("^'(.*)'(?:, [^']*)?$", "$1");
    }

    /** Refuses the file at its first line of unreadable data. If that has several reasons, the last is given. */
    public static void requireAllRead(Collection<Leftover> leftovers) {
        leftovers.stream()
                .filter(leftover -> leftover.fate == Fate.UNREAD)
                .reduce((one, later) -> later.line <= one.line ? later : one)
                .ifPresent(unread -> {
                    throw new Refusal("line " + unread.line + ": " + unread.text);
                });
    }

    /** Why it was not used. */
    public enum Fate {
        /** It is data, or a known result, and could not be read. */
        UNREAD,
        /** A column, key, label or row that means nothing known. */
        UNKNOWN,
        /** It is known, and the user or a rule has left it out. */
        SET_ASIDE,
        /** A setting that an option contradicts. */
        OVERRULED,
        /** Text with no result in it. */
        PROSE,
        /** A line of text has a number that nothing explains. */
        STRAY_NUMBER,
        /** A line has a number in a comment, or one that counts seconds or the like. */
        NOTED_NUMBER
    }
}
