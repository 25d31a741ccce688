package org.fermitrap.input.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Undoes the typography of LaTeX, Markdown and R, so that what is left reads as any other table. */
final class Markup {
    private static final Pattern RULE = Pattern.compile(
            "\\\\(?:hline|toprule|midrule|bottomrule|addlinespace|centering|small|footnotesize|noindent)\\b"
                    + "|\\\\(?:cline|cmidrule(?:\\(\\w*+\\))?+|label|end|vspace)\\{[^{}]*+\\}"
                    + "|\\\\begin\\{[^{}]*+\\}(?:\\[[^\\]]*+\\]|\\{(?:[^{}]|\\{[^{}]*+\\})*+\\})*+");
    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\\\*?+(?:\\[[\\d.a-z-]*+\\])?+|\\\\tabularnewline");
    private static final Pattern SPANNING =
            Pattern.compile("\\\\multicolumn\\{([1-9]\\d?+)\\}\\{[^{}]*+\\}\\{((?:[^{}]|\\{[^{}]*+\\})*+)\\}");
    private static final Pattern FONT =
            Pattern.compile("\\\\(?:text(?:bf|it|rm|tt|sf)?+|math(?:rm|bf|it|sf)|bm|boldsymbol|emph|"
                    + "num|si|unit|mbox|ensuremath|caption)\\{((?:[^{}]|\\{[^{}]*+\\})*+)\\}");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++|[,;:! _%#()])|\\$|~");
    private static final Map<String, String> SYMBOLS = Map.of(
            "pm", "±", "times", "×", "cdot", "×", "infty", "∞", "langle", "<", "rangle", ">", "_", "_", "%", "%", "#",
            "#", " ", " ");
    private static final Set<String> SPACING =
            Set.of(",", ";", ":", "!", "(", ")", "bf", "rm", "it", "left", "right", "quad");

    /** A lone star is a product, and a run of them an overflow, so emphasis must stand free at both ends. */
    private static final Pattern EMPHASIS = Pattern.compile(
            "(?<![\\p{Alnum}*_.])(\\*{1,2}+|_{1,2}+)(?=[^\\h*_])([^*|]{1,80}?)(?<=[^\\h*_])\\1(?![\\p{Alnum}*_])");

    private static final Pattern CODE = Pattern.compile("(?<![\\d.])`([^`]++)`");

    /** How R prints a string. */
    private static final Pattern PRINTED = Pattern.compile("^\\[1\\] \"([^\"]*+)\"\\h*+$");

    private Markup() {}

    /** The rows that a line holds, in plain text. Only a LaTeX line can hold more than one. */
    static List<String> plain(String line) {
        String text = line.startsWith("[1] \"") ? PRINTED.matcher(line).replaceFirst("$1") : line;
        text = text.replace("\\approx", "≈").replace(" &=", " =");
        if (text.indexOf('`') >= 0) {
            text = CODE.matcher(text).replaceAll("$1");
        }
        if (text.indexOf('*') >= 0 || text.indexOf('_') != text.lastIndexOf('_')) {
            text = EMPHASIS.matcher(text).replaceAll("$2");
        }
        if (text.indexOf('\\') < 0 && text.indexOf('$') < 0) {
            return List.of(text);
        }
        text = SPANNING.matcher(RULE.matcher(text).replaceAll(""))
                .replaceAll(span ->
                        Matcher.quoteReplacement(span.group(2) + "&".repeat(Integer.parseInt(span.group(1)) - 1)));
        return (text.indexOf('&') < 0 && !text.stripTrailing().endsWith("\\\\")
                        ? Stream.of(text)
                        : ROW_END.splitAsStream(text))
                .map(Markup::withoutCommands)
                .toList();
    }

    private static String withoutCommands(String row) {
        // Twice, for a font within a font.
        String text = FONT.matcher(FONT.matcher(row).replaceAll("$1")).replaceAll("$1");
        return COMMAND.matcher(text).replaceAll(command -> {
            String name = command.group(1);
            if (name == null) {
                return command.group().equals("~") ? " " : "";
            }
            return Matcher.quoteReplacement(SPACING.contains(name) ? "" : SYMBOLS.getOrDefault(name, command.group()));
        });
    }
}
