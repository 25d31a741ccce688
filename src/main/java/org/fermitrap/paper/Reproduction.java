package org.fermitrap.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fermitrap.output.Content;
import org.fermitrap.output.CsvFormat;
import org.fermitrap.output.LatexFormat;
import org.fermitrap.output.OutputFile;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Picture;
import org.fermitrap.sweep.PaperTable;
import org.fermitrap.sweep.Routing;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** All files of {@code paper}, computed before any is written. */
public final class Reproduction {
    private static final int FIGURES = 6;
    private static final int MOST_PRINTED_WHOLE = 3;

    private final Map<String, Content> files = new LinkedHashMap<>();
    private final Page page = new Page();

    /** Creates the folder, and refuses one whose tables would replace those transcribed from the paper. */
    public static void prepare(Path folder) {
        Picture.requireFonts();
        if (PaperTable.isTranscriptionFolder(folder)) {
            throw new Refusal(folder + " holds the tables transcribed from the paper; choose another folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Refusal("cannot create " + folder + ": " + OutputFile.reason(e) + "; choose another folder", e);
        }
    }

    /**
     * Computes every file.
     *
     * @param comparison how far the exact routes and the solver agree, with the verdict as its note
     * @param tableChecks a sentence on each of the paper's tables
     */
    public Reproduction(Job job, Table comparison, List<String> tableChecks) {
        page.element("h2", "How far exact and double agree")
                .element(
                        "p",
                        "The fewest digits on which the exact result and the paper's solver "
                                + "in doubles agree, from very cold to classical.")
                .table(comparison);
        comparison.notes().forEach(verdict -> page.element("p", verdict));
        page.element("h2", "Figures");
        Figures figures = new Figures(job.budget());
        job.progress().map(FIGURES, i -> figures.figure(i + 1)).forEach(this::add);
        page.element("h2", "Where the paper cannot be taken literally");
        new Caveats(job.budget())
                .all()
                .forEach(caveat -> page.element("h3", caveat.heading()).element("p", caveat.text()));
        page.element("h2", "Tables")
                .element("p", "Held against the printed ones. " + String.join(". ", tableChecks) + ".");
        for (PaperTable table : PaperTable.values()) {
            add(table, table.compute(job, Routing.CHEAPEST));
        }
        files.put("index.html", page.content());
    }

    private void add(Figure figure) {
        byte[] svg = Picture.SVG.draw(List.of(figure.panel()));
        files.put(figure.stem() + ".svg", Content.of(svg));
        files.put(figure.stem() + ".png", Content.of(Picture.PNG.draw(List.of(figure.panel()))));
        files.put(figure.stem() + ".csv", Content.of(out -> new CsvFormat(out).finish(figure.data())));
        page.figure(figure, svg);
    }

    private void add(PaperTable which, Table table) {
        files.put(which.stem() + ".csv", Content.of(out -> new CsvFormat(out).finish(table)));
        if (which == PaperTable.III) {
            files.put(
                    which.stem() + ".tex",
                    Content.of(out ->
                            LatexFormat.writeTabular(table, List.of("$\\nu_F$", "$N_F$", "$U_F/\\hbar w$"), out)));
            page.element("h3", "Table III: particles and energy, in ħw, with all levels to L full")
                    .table(table);
        } else {
            Predicate<String> unfinished = n -> which == PaperTable.I && Integer.parseInt(n) > MOST_PRINTED_WHOLE;
            files.put(which.stem() + ".tex", Content.of(out -> LatexFormat.writePolynomials(table, unfinished, out)));
            page.element(
                            "h3",
                            which == PaperTable.I
                                    ? "Table I: the leading terms of the reduced partition functions"
                                    : "Table II: all terms for 10 fermions")
                    .polynomials(table, unfinished);
        }
    }

    /** Writes the files, and gives their number. */
    public int writeTo(Path folder) {
        files.keySet().forEach(name -> OutputFile.of(folder.resolve(name)));
        files.forEach((name, content) -> OutputFile.of(folder.resolve(name)).write(content));
        return files.size();
    }
}
