package org.fermitrap.paper;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.fermitrap.output.Content;
import org.fermitrap.output.Row;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;

/** Builds index.html, which holds its pictures and styles itself. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Confined spin-polarised fermions, recomputed</title>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 50rem; margin: 2rem auto; padding: 0 1rem; }
            img { max-width: 100%; }
            figure { margin: 2rem 0; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.1rem 0.8rem; text-align: right; border-bottom: 1px solid #ddd; }
            .terms { font-family: serif; margin: 0.3rem 0; }
            </style></head><body>
            <h1>Confined spin-polarised fermions, recomputed</h1>
            <p>The tables and figures of F. Brosens, J. T. Devreese and L. F. Lemmens, <cite>Confined Harmonically
            Interacting Spin-Polarized Fermions</cite>. fermitrap computed every number on this page.</p>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    Page element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(SafeText.html(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    Page table(Table table) {
        html.append("<table>\n<tr>");
        table.names().forEach(name -> element("th", name));
        for (Row row : table.rows()) {
            html.append("</tr><tr>");
            row.cells().forEach(cell -> element("td", cell));
        }
        html.append("</tr></table>\n");
        return this;
    }

    /** A table of N, power and coefficient, as one sum for each N. */
    void polynomials(Table table, Predicate<String> unfinished) {
        Map<String, StringJoiner> sums = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            List<String> cells = row.cells();
            String term = (cells.get(2).equals("1") ? "" : cells.get(2) + "&#8239;") + "<i>b</i>"
                    + (cells.get(1).equals("1") ? "" : "<sup>" + cells.get(1) + "</sup>");
            sums.computeIfAbsent(cells.get(0), n -> new StringJoiner(" + ")).add(term);
        }
        sums.forEach((n, sum) -> html.append("<p class=\"terms\"><i>z</i><sub>")
                .append(n)
                .append("</sub> = ")
                .append(sum)
                .append(unfinished.test(n) ? " + …" : "")
                .append("</p>\n"));
    }

    void figure(Figure figure, byte[] svg) {
        html.append("<figure><img alt=\"")
                .append(SafeText.html(figure.panel().title()))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg))
                .append("\">\n");
        element("figcaption", "Fig. " + figure.number() + ". " + figure.caption() + " Data: " + figure.stem() + ".csv");
        html.append("</figure>\n");
    }

    Content content() {
        return Content.of(html + "</body></html>\n");
    }
}
