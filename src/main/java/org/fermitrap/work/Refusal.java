package org.fermitrap.work;

/** Bad input, or a request past a limit. The message is one line that names the cause and the remedy. */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same refusal, with the place where it arose in front. */
    public Refusal at(String place) {
        return new Refusal(place + ": " + getMessage(), this);
    }

    /** A user's text in quotes, cut short enough for a one-line message. */
    public static String quote(String text) {
        return "'" + (text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
    }
}
