package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.PrintedNumber;

/**
 * A line of text taken apart into labels with values, as in {@code beta=0.1, Free energy: 20.05 +- 0.02}, and the rest.
 *
 * @param rest the text that belongs to no known label and no value
 */
record LabelledLine(List<Cell> cells, String rest) {
    /**
     * A value under its label.
     *
     * @param after what follows the value, up to the next label
     */
    record Cell(String name, String value, String after) {}

    /** An arrow is a limit, and gives no value, in "as T -> 0". */
    private static final Pattern SIGN =
            Pattern.compile(":?+=++>?+|:(?!//)|≈|(?=->|→)(?<!\\b(?:as|when|limit) \\p{L}{1,12} ?)(?:->|→)|"
                    + "\\.{4,}+|(?<=\\h)is(?=\\h++[+-]?+\\.?+\\d)");

    private static final String WORD =
            "(?:[^\\h,;()\\[\\]{}|=:]|,(?=\\d)|(?<=\\d):(?=\\d)|\\([^()=]{0,60}+\\)|(?<=[_^])\\{[^{}]*+\\})++";

    /** A list, a quoted text, or a word with its error bar. */
    private static final Pattern VALUE = Pattern.compile("\\h*+(\\[[^\\[\\]]*+\\]|\"[^\"]*+\"|'[^']*+'|" + WORD
            + "(?:\\h*+×\\h*+10\\^\\S++|\\h++\\(\\d++\\.?+\\d*+\\)|\\h*+(?:±|\\+/?+-)\\h*+" + WORD
            + "|(?<=±|\\+-|\\+/-)\\h++" + WORD
            + "|(?:\\h*+(?:,|\\.{2,3}+|–|-(?=\\h)|"
            + "to(?=\\h))\\h*+[+-]?+\\.?+\\d[\\d.eE+-]*+(?=\\h*+(?:$|[,;.–]|to\\h)))++)?+)");

    /** The rest of a list with blanks, as in "aspect = 1 1 2". Its first number alone would be another model. */
    private static final Pattern MORE_NUMBERS =
            Pattern.compile("(?:\\h++[+-]?+\\.?+\\d[\\d.eE/+-]*+)++(?=\\h*+(?:$|[,;]|\\p{L}\\w*+\\h*+[=:]))");

    private static final Pattern UNIT =
            Pattern.compile("\\h*+[\\[(]?+([\\p{L}/][\\p{L}\\d./^_*-]*+|1/\\p{L}++)[\\])]?+(?!\\h*+[=:])");
    private static final Pattern PER_PARTICLE = Pattern.compile("\\h*+\\(?+per (?:particle|atom)\\)?+");
    private static final Pattern NEXT_SIGN = Pattern.compile("\\h*+[=:]");
    private static final Pattern BOOLEAN = Pattern.compile("(?i)\\.?+(?:true|false|yes|no|on|off)\\.?+");
    private static final Pattern CONDITIONED =
            Pattern.compile("[\\p{L}<][\\p{L}\\d_/>]*+\\h?+(?:\\([^()]*+\\)|\\[[^\\[\\]]*+\\])");
    private static final int LONGEST_LABEL = 80;

    static LabelledLine of(String text, Glossary glossary) {
        List<Cell> cells = new ArrayList<>();
        StringBuilder rest = new StringBuilder();
        List<String> chain = new ArrayList<>();
        Matcher sign = SIGN.matcher(masked(text, glossary));
        Matcher part = VALUE.matcher(text).useTransparentBounds(true);
        int from = 0;
        for (int search = 0; search < text.length() && sign.find(search); search = Math.max(from, sign.end())) {
            int start = labelStart(text, from, sign.start());
            String label = unquoted(text.substring(start, sign.start()));
            if (label.chars().noneMatch(Character::isLetter)) {
                continue;
            }
            String name = glossary.nameIn(label);
            boolean valued =
                    part.usePattern(VALUE).region(sign.end(), text.length()).lookingAt();
            String value = valued ? unquoted(part.group(1).replaceFirst("(?<=[\\p{Alnum})])\\.$", "")) : "";
            int end = valued ? part.end() : sign.end();
            value += glossary.roleOf(name) == Glossary.Role.SETTING ? restOfList(value, text, end) : "";
            // A word that leads on to another sign is the next label, as in "hbar = m = 1" and "Results: N = 10".
            boolean leadsOn = valued
                    && value.chars().anyMatch(Character::isLetter)
                    && !PrintedNumber.resembles(value)
                    && (NEXT_SIGN.matcher(text).region(end, text.length()).lookingAt()
                            || (!glossary.isColumn(name)
                                    && !BOOLEAN.matcher(value).matches()
                                    && text.startsWith(" ", end)));
            rest.append(text, from, start)
                    .append(' ')
                    .append(label, 0, label.length() - name.length())
                    .append(' ');
            if (leadsOn
                    && sign.group().equals("=")
                    && NEXT_SIGN.matcher(text).region(end, text.length()).lookingAt()) {
                chain.add(name);
            } else if (leadsOn || (!valued && !sign.group().equals("="))) {
                rest.append(name).append(": ");
            } else {
                String unit = "";
                if (part.usePattern(PER_PARTICLE).region(end, text.length()).lookingAt()) {
                    name += " per particle";
                    end = part.end();
                } else if (part.usePattern(UNIT).region(end, text.length()).lookingAt()
                        && glossary.isUnit(part.group(1))) {
                    unit = " [" + part.group(1) + "]";
                    end = part.end();
                }
                chain.add(name);
                String after = text.substring(end, Math.min(text.length(), end + LONGEST_LABEL))
                        .strip();
                for (String each : chain) {
                    cells.add(new Cell(each.endsWith("]") ? each : each + unit, value, after));
                }
                chain.clear();
                from = end;
                continue;
            }
            from = sign.end();
        }
        return new LabelledLine(
                cells,
                rest.append(String.join(" ", chain))
                        .append(text, from, text.length())
                        .toString()
                        .strip());
    }

    /** The "1 2" of "aspect = 1 1 2". They also stay in the rest of the line, in case they are a row of data. */
    private static String restOfList(String first, String text, int from) {
        Matcher more = MORE_NUMBERS.matcher(text).region(from, text.length());
        return more.lookingAt() && PrintedNumber.resembles(first) ? more.group().replaceAll("\\h++", ", ") : "";
    }

    /** Hides the equals sign in a name such as U(N=2), so that it is not taken for a label with its value. */
    private static String masked(String text, Glossary glossary) {
        if (text.indexOf('(') < 0 && text.indexOf('[') < 0) {
            return text;
        }
        return CONDITIONED
                .matcher(text)
                .replaceAll(name -> glossary.isColumn(name.group())
                        ? "x".repeat(name.group().length())
                        : Matcher.quoteReplacement(name.group()));
    }

    /** A label reaches back to punctuation or to a bracket that it does not close. */
    private static int labelStart(String text, int from, int sign) {
        int depth = 0;
        int start = sign;
        for (; start > Math.max(from, sign - LONGEST_LABEL); start--) {
            char c = text.charAt(start - 1);
            depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
            if (depth < 0 || (depth == 0 && ",;|{&:".indexOf(c) >= 0)) {
                break;
            }
        }
        return start;
    }

    private static String unquoted(String text) {
        return Delimiter.unquoted(Delimiter.trim(text));
    }

    /** A line whose words are names and numbers by turns, as in {@code N 10 beta 1}. */
    static Optional<LabelledLine> ofPairs(List<String> words, Glossary glossary) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 2) {
            if (i + 1 == words.size()
                    || PrintedNumber.resembles(words.get(i))
                    || !PrintedNumber.resembles(words.get(i + 1))) {
                return Optional.empty();
            }
            cells.add(new Cell(words.get(i), words.get(i + 1), ""));
        }
        return cells.size() > 1 && cells.stream().anyMatch(cell -> glossary.isColumn(cell.name()))
                ? Optional.of(new LabelledLine(cells, ""))
                : Optional.empty();
    }
}
