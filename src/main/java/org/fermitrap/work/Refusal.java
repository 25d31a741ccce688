package org.fermitrap.work;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bad input, or a request past a limit. The message is one line that names the cause.
 *
 * <p>Code that the Java API can reach names no flag in it. A remedy in flags is kept apart, for the command line.
 */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    private final String flags;
    private final String afterword;

    public Refusal(String message) {
        this(message, "", "", null);
    }

    public Refusal(String message, Throwable cause) {
        this(message, "", "", cause);
    }

    private Refusal(String message, String flags, String afterword, @Nullable Throwable cause) {
        super(message, cause);
        this.afterword = afterword;
        this.flags = flags;
    }

    /** The same refusal, with a remedy that only a command line can follow. */
    public Refusal onCommandLine(String remedy) {
        return new Refusal(String.valueOf(getMessage()), remedy, afterword, getCause());
    }

    /** The same refusal, with lines that a command line prints after it. */
    public Refusal followedBy(List<String> lines) {
        return new Refusal(String.valueOf(getMessage()), flags, String.join("\n", lines), this);
    }

    public List<String> afterword() {
        return afterword.lines().toList();
    }

    /** The message for a command line. */
    public String withFlags() {
        return getMessage() + (flags.isEmpty() ? "" : "; " + flags);
    }

    /** The same refusal, with the place where it arose in front, if that has a name. */
    public Refusal at(String place) {
        return place.isEmpty() ? this : new Refusal(place + ": " + getMessage(), flags, afterword, this);
    }

    /** A user's text in quotes, cut short enough for a one-line message. */
    public static String quote(String text) {
        return "'" + (text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
    }
}
