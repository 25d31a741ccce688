package org.fermitrap.input.table;

/**
 * A piece of a file that gave neither a value nor a setting.
 *
 * @param text its name, or for what could not be read the reason and the remedy; empty for prose
 */
public record Leftover(int line, Fate fate, String text) {
    /** Why it was not used. */
    public enum Fate {
        /** It is data, or a known result, and could not be read. */
        UNREAD,
        /** A column, key, label or row that means nothing known. */
        UNKNOWN,
        /** The user has said to leave it out, or has overruled it. */
        SET_ASIDE,
        /** Text with no result in it. */
        PROSE
    }
}
