package org.fermitrap.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes tables for LaTeX with amsmath. */
public final class LatexFormat {
    private static final int LINE_CHARACTERS = 64;

    private static final Map<String, String> SYMBOLS = Map.of(
            "beta", "\\beta", "xi", "\\xi", "omega", "\\Omega", "coupling", "\\kappa", "mu", "\\mu", "lnZ", "\\ln Z");
    private static final Pattern SCIENTIFIC = Pattern.compile("(-?[\\d.]++)e\\+?+(-?\\d++)");
    private static final Pattern NEGATIVE = Pattern.compile("-[\\d./]++");

    private LatexFormat() {}

    /**
     * A table of terms, whose last columns are the power and the coefficient, as one equation for each z_N.
     *
     * @param unfinished whether the polynomial with this first cell goes on past its last row
     */
    public static void writePolynomials(Table table, Predicate<String> unfinished, Writer out) throws IOException {
        int keys = table.columns().size() - 2;
        out.write("\\allowdisplaybreaks\n\\begin{align*}\n");
        for (int start = 0, end; start < table.rows().size(); start = end) {
            List<String> key = table.rows().get(start).cells().subList(0, keys);
            List<Row> rest = table.rows().subList(start, table.rows().size());
            List<Row> terms = rest.stream()
                    .takeWhile(row -> row.cells().subList(0, keys).equals(key))
                    .toList();
            end = start + terms.size();
            out.write((start == 0 ? "" : " \\\\\n") + "z_{" + key.get(0) + "}"
                    + superscript(table.names().subList(1, keys), key.subList(1, keys)) + " &= ");
            writeTerms(terms, keys, out);
            if (unfinished.test(key.get(0))) {
                out.write(" + O("
                        + power(Long.parseLong(
                                        terms.get(terms.size() - 1).cells().get(keys))
                                + 1) + ")");
            }
        }
        out.write("\n\\end{align*}\n");
    }

    private static String superscript(List<String> names, List<String> values) {
        StringJoiner joined = new StringJoiner(",", "^{", "}").setEmptyValue("");
        for (int i = 0; i < names.size(); i++) {
            joined.add(
                    SYMBOLS.getOrDefault(names.get(i), "\\text{" + escaped(names.get(i)) + "}") + "=" + values.get(i));
        }
        return joined.toString();
    }

    private static void writeTerms(List<Row> terms, int keys, Writer out) throws IOException {
        int width = 0;
        for (Row row : terms) {
            String coefficient = row.cells().get(keys + 1);
            long exponent = Long.parseLong(row.cells().get(keys));
            int length = coefficient.length() + 5;
            if (width > 0) {
                out.write(width + length > LINE_CHARACTERS ? " \\\\\n&\\quad + " : " + ");
            }
            width = width + length > LINE_CHARACTERS ? length : width + length;
            out.write((coefficient.equals("1") && exponent > 0 ? "" : coefficient) + power(exponent));
        }
    }

    private static String power(long exponent) {
        return exponent == 0 ? "" : exponent == 1 ? "b" : "b^{" + exponent + "}";
    }

    /** A table of numbers as a tabular, under these headings. */
    public static void writeTabular(Table table, List<String> headings, Writer out) throws IOException {
        out.write("\\begin{tabular}{" + "r".repeat(headings.size()) + "}\n\\hline\n" + String.join(" & ", headings)
                + " \\\\\n\\hline\n");
        for (Row row : table.rows()) {
            out.write(row.cells().stream().map(LatexFormat::cell).collect(Collectors.joining(" & ")) + " \\\\\n");
        }
        out.write("\\hline\n\\end{tabular}\n");
    }

    /** Any table as a tabular, with its notes as comments. */
    public static Content tabular(Table table) {
        return Content.of(out -> {
            writeTabular(
                    table, table.columns().stream().map(LatexFormat::heading).toList(), out);
            for (String note : table.notes()) {
                out.write("% " + note + "\n");
            }
        });
    }

    private static String heading(Column column) {
        String name = column.name();
        String symbol = SYMBOLS.containsKey(name) || name.length() == 1
                ? "$" + SYMBOLS.getOrDefault(name, name) + "$"
                : escaped(name);
        return column.unit().isEmpty() ? symbol : symbol + " [" + column.unit() + "]";
    }

    private static String cell(String text) {
        Matcher scientific = SCIENTIFIC.matcher(text);
        if (scientific.matches()) {
            return "$" + scientific.group(1) + " \\times 10^{" + scientific.group(2) + "}$";
        }
        if (text.equals("Infinity") || text.equals("-Infinity")) {
            return "$" + text.replace("Infinity", "\\infty") + "$";
        }
        return NEGATIVE.matcher(text).matches() ? "$" + text + "$" : escaped(text);
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            safe.append(
                    switch (c) {
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
                        case '\\' -> "\\textbackslash{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        case '^', '~' -> "\\" + c + "{}";
                        // At the start of a row, these would be read as an argument of the line break before it.
                        case '[', '*' -> "{" + c + "}";
                        default -> String.valueOf(c);
                    });
        }
        return safe.toString();
    }
}
