package org.fermitrap.check.verdict;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.input.meaning.NameMap;
import org.fermitrap.output.SafeText;

/**
 * Options that give an unclear or failed file a reading which its values bear out.
 *
 * @param pairs those of {@code --map}
 * @param columns the names of {@code --columns}, or none
 */
public record Remedy(List<String> pairs, List<String> columns) {
    public static final Remedy NONE = new Remedy(List.of(), List.of());

    public static Remedy ofMap(String name, String meaning) {
        return new Remedy(List.of(name + "=" + meaning), List.of());
    }

    /** Writes the options as they are typed into a shell. */
    public String options() {
        return Stream.concat(
                        columns.isEmpty() ? Stream.empty() : Stream.of(option("--columns", String.join(",", columns))),
                        pairs.stream().map(pair -> option("--map", NameMap.typed(pair))))
                .collect(Collectors.joining(" "));
    }

    /** An option with its value, as it is typed into a shell. */
    public static String option(String flag, String value) {
        return flag + (value.startsWith("-") ? "=" : " ") + quoted(value);
    }

    /**
     * One word for a shell. Braces mean nothing to it unless they hold a list or a range. What a terminal cannot show
     * is left to printf, which any shell has.
     */
    public static String quoted(String word) {
        if (SafeText.printable(word).equals(word)) {
            return word.matches("(?:[\\w=,./+-]|\\{[\\w-]+})++") ? word : "'" + word.replace("'", "'\\''") + "'";
        }
        StringBuilder format = new StringBuilder();
        for (byte code : word.getBytes(StandardCharsets.UTF_8)) {
            boolean plain =
                    code >= ' ' && code < 127 && "%\\'!".indexOf(code) < 0 && !(format.isEmpty() && code == '-');
            format.append(plain ? Character.toString(code) : String.format(Locale.ROOT, "\\%03o", code & 0xFF));
        }
        return "\"$(printf '" + format + "')\"";
    }
}
