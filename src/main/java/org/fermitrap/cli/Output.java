package org.fermitrap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fermitrap.output.Content;
import org.fermitrap.output.CsvFormat;
import org.fermitrap.output.JsonFormat;
import org.fermitrap.output.LatexFormat;
import org.fermitrap.output.OutputFile;
import org.fermitrap.output.Table;
import org.fermitrap.output.TextFormat;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.Picture;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.work.Refusal;

/** Where and how a command's table goes. It is checked before any work, and written after all of it. */
final class Output {
    static final String TEXT = "text";
    static final String LATEX = "latex";
    static final List<String> REPORT_FORMATS = List.of(TEXT, "csv", "json", LATEX);

    private final Terminal terminal;
    private final String format;
    private final Optional<OutputFile> file;
    private final Optional<OutputFile> plot;

    Output(Invocation invocation, List<String> formats) {
        terminal = invocation.terminal();
        Optional<String> name = invocation.value("--output");
        file = name.isEmpty() || name.get().equals("-")
                ? Optional.empty()
                : Optional.of(OutputFile.of(Invocation.path(name.get())));
        String extension =
                name.orElse("").substring(name.orElse("").lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String implied = extension.equals("tex") ? LATEX : extension;
        Options given = new Options(
                Map.of("format", invocation.value("--format").orElse(formats.contains(implied) ? implied : TEXT)));
        format = given.choice(Option.of("format", "", TEXT, ""), formats);
        Optional<String> picture = invocation.value("--plot");
        plot = picture.isEmpty() ? Optional.empty() : Optional.of(OutputFile.of(Invocation.path(picture.get())));
        if (plot.isPresent()) {
            Picture.of(plot.get().path());
            requireApartFrom(file, plot.get().path());
        }
        Optional<String> spectrum = invocation.value(Option.SPECTRUM.flag());
        if (spectrum.isPresent()) {
            requireApartFrom(Invocation.path(spectrum.get()));
        }
    }

    /** Refuses to write one file over another that this run reads or writes. */
    static void requireApartFrom(Optional<OutputFile> output, Path other) {
        if (output.isPresent() && output.get().isSameAs(other)) {
            throw new Refusal("writing " + output.get().path()
                    + " would overwrite another file of this run; give it its own name");
        }
    }

    void requireApartFrom(Path other) {
        requireApartFrom(file, other);
        requireApartFrom(plot, other);
    }

    String format() {
        return format;
    }

    boolean isFile() {
        return file.isPresent();
    }

    /** Whether rows can go out before all are known: as CSV or JSON, to standard output, with no plot to draw first. */
    boolean canStream() {
        return (format.equals("csv") || format.equals("json")) && file.isEmpty() && plot.isEmpty();
    }

    /** Whether the table's notes will be seen where the table goes. */
    boolean showsNotes() {
        return format.equals(TEXT) && file.isEmpty();
    }

    /** The table as text, CSV, JSON or LaTeX. */
    Content content(Table table) {
        if (format.equals(LATEX)) {
            return LatexFormat.tabular(table);
        }
        return Content.of(out -> {
            switch (format) {
                case "csv" -> new CsvFormat(out).finish(table);
                case "json" -> new JsonFormat(out).finish(table);

                default -> TextFormat.write(table, out);
            }
        });
    }

    /** Draws first, so that a plot that cannot be made leaves no table behind either. */
    void write(Content content, Supplier<List<Panel>> panels) {
        if (plot.isPresent()) {
            plot.get().write(Content.of(Picture.of(plot.get().path()).draw(panels.get())));
        }
        if (file.isPresent()) {
            file.get().write(content);
        } else {
            terminal.print(content);
        }
    }
}
