package org.fermitrap.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Predicate;

/** Writes tables for LaTeX with amsmath. */
public final class LatexFormat {
    private static final int LINE_CHARACTERS = 64;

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
                    + (keys > 1 ? "^{\\xi=" + key.get(1) + "}" : "") + " &= ");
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
            out.write(String.join(" & ", row.cells()) + " \\\\\n");
        }
        out.write("\\hline\n\\end{tabular}\n");
    }
}
