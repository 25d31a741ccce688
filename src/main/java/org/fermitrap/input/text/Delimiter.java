package org.fermitrap.input.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The ways in which a line is split into cells, in the order in which a tie between them is settled. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    AMPERSAND('&'),
    COMMA(','),
    /** Aligned columns, where {@code 41.03 ± 0.02} and {@code T [K]} are one cell each. */
    SPACES(' '),
    /** Aligned columns, where a lone ± stands between a column of values and one of errors. */
    SPACES_AROUND_PLUS_MINUS(' '),
    /** Aligned columns whose names have spaces, and so are two or more apart. */
    WIDE_SPACES(' ');

    private static final Pattern BLANKS = Pattern.compile("\\h++");
    private static final Pattern GAPS = Pattern.compile("\\h{2,}+|\\t");
    /** A Fortran field that overflows, or whose minus sign fills it, touches its neighbours. */
    private static final Pattern TOUCHING = Pattern.compile("\\*{3,}+|(?<=\\d)(?=-\\d++\\.)");

    private static final Pattern PADDED_QUOTE = Pattern.compile("(?<=^|[,;|&\\t]) ++\"|\" ++(?=[,;|&\\t]|$)");

    private static final Set<String> PLUS_MINUS = Set.of("±", "+/-", "+-");

    private static final Set<String> LINKS = Set.of("/", "×");

    private final char mark;

    Delimiter(char mark) {
        this.mark = mark;
    }

    public boolean isAligned() {
        return mark == ' ';
    }

    /** Without the space around it, no-break spaces included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The trimmed cells of a row of data. */
    public List<String> split(String line) {
        if (!isAligned()) {
            return delimited(line);
        }
        List<String> words = words(
                BLANKS,
                line.indexOf('*') < 0 && line.indexOf('-') < 0
                        ? line
                        : TOUCHING.matcher(line).replaceAll(" $0 "));
        return this == SPACES_AROUND_PLUS_MINUS
                ? words.stream().filter(word -> !PLUS_MINUS.contains(word)).toList()
                : joined(words);
    }

    /** The trimmed cells of a header. */
    public List<String> splitHeader(String line) {
        if (!isAligned()) {
            return delimited(line);
        }
        return this == WIDE_SPACES ? words(GAPS, line) : joined(words(BLANKS, line));
    }

    private List<String> delimited(String line) {
        List<String> cells = line.indexOf('"') < 0 ? atEveryMark(line) : quoted(line);
        List<String> trimmed = new ArrayList<>(cells.size());
        for (String cell : cells) {
            trimmed.add(unquoted(trim(cell)));
        }
        return trimmed;
    }

    private List<String> atEveryMark(String line) {
        return Arrays.asList(line.split(this == PIPE ? "\\|" : String.valueOf(mark), -1));
    }

    /** Text after a closing quote is damage. Its cell then keeps its quotes, so that it is no number. */
    private List<String> quoted(String line) {
        try {
            Iterator<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(mark)
                    .acceptCharsAfterQuotes(false)
                    .ofCsvRecord(PADDED_QUOTE.matcher(line).replaceAll("\""))
                    .iterator();
            return records.hasNext() ? records.next().getFields() : List.of(line);
        } catch (CsvParseException damaged) {
            return atEveryMark(line);
        }
    }

    public static String unquoted(String cell) {
        boolean quoted = cell.length() >= 2
                && cell.charAt(0) == cell.charAt(cell.length() - 1)
                && (cell.charAt(0) == '"' || cell.charAt(0) == '\'');
        return quoted ? trim(cell.substring(1, cell.length() - 1)) : cell;
    }

    private static List<String> words(Pattern gap, String line) {
        List<String> words = Arrays.asList(gap.split(trim(line), -1));
        words.replaceAll(Delimiter::unquoted);
        return words;
    }

    private List<String> joined(List<String> words) {
        List<StringBuilder> cells = new ArrayList<>();
        boolean open = false;
        boolean linked = false;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean linking = this != SPACES_AROUND_PLUS_MINUS
                    && (LINKS.contains(word) || startsWithPlusMinus(word))
                    && (i + 1 < words.size() || !PLUS_MINUS.contains(word));
            if (!cells.isEmpty() && (open || linked || linking || word.startsWith("[") || isBracketedSuffix(word))) {
                cells.get(cells.size() - 1).append(' ').append(word);
            } else {
                cells.add(new StringBuilder(word));
            }
            int opening = Math.max(word.lastIndexOf('['), word.lastIndexOf('('));
            int closing = Math.max(word.lastIndexOf(']'), word.lastIndexOf(')'));
            open = opening > closing || (open && closing < 0);
            linked = (linking && (LINKS.contains(word) || PLUS_MINUS.contains(word)))
                    || (word.length() > 1 && word.endsWith("±"));
        }
        return cells.stream().map(StringBuilder::toString).toList();
    }

    private static boolean startsWithPlusMinus(String word) {
        return word.startsWith("±") || word.startsWith("+/-") || word.startsWith("+-");
    }

    /** A unit or an error in brackets, but not the start of a value such as (4.1 ± 0.2)e1. */
    private static boolean isBracketedSuffix(String word) {
        return word.startsWith("(") && word.length() > 1 && (Character.isLetter(word.charAt(1)) || word.endsWith(")"));
    }

    /** Whether it could split this line otherwise than at its spaces. */
    public boolean occursIn(String line) {
        return switch (this) {
            case SPACES -> true;
            case SPACES_AROUND_PLUS_MINUS -> line.indexOf('±') >= 0 || line.contains("+/-") || line.contains("+-");
            case WIDE_SPACES -> GAPS.matcher(line).find();
            default -> line.indexOf(mark) >= 0;
        };
    }
}
