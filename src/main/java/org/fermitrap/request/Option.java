package org.fermitrap.request;

import com.google.errorprone.annotations.Immutable;
import java.util.List;

/**
 * One option: all that the command line, its help and a golden header know of it.
 *
 * @param name the long name without dashes, which is also its key in a golden header
 * @param letter the short name, or empty
 * @param label stands for its value in the help; empty for a flag
 * @param fallback its value when it is not given, or empty
 */
@Immutable
public record Option(String name, String letter, String label, String fallback, String help) {
    public static final Option SPECTRUM =
            of("spectrum", "FILE", "", "As --energies, from a table with the columns energy and, optionally, states");

    public static final Option DIGITS = of("digits", "DIGITS", "20", "Significant digits, all correctly rounded");

    public static Option of(String name, String label, String fallback, String help) {
        return new Option(name, "", label, fallback, help);
    }

    public static Option flag(String name, String help) {
        return of(name, "", "", help);
    }

    /** The option that picks columns from these. */
    public static Option quantities(List<String> names, String fallback) {
        return new Option("quantities", "q", "LIST", fallback, "From " + String.join(", ", names));
    }

    public Option withFallback(String other) {
        return new Option(name, letter, label, other, help);
    }

    public Option withHelp(String other) {
        return new Option(name, letter, label, fallback, other);
    }

    public boolean isFlag() {
        return label.isEmpty();
    }

    /** As it is typed. */
    public String flag() {
        return "--" + name;
    }

    /** The sentence in the help. */
    public String describe() {
        return help + (fallback.isEmpty() ? "." : " (default " + fallback + ").");
    }
}
