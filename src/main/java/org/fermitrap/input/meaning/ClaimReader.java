package org.fermitrap.input.meaning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.request.SystemKind;
import org.fermitrap.work.Refusal;

/** Turns a file into claims, with an account of all that is none. */
public final class ClaimReader {
    private final ReadingOptions options;

    /**
     * What one file holds.
     *
     *
     * @param inBox another reading, if the file has an L that may be the side of a periodic box
     */
    public record Reading(String file, List<Claim> claims, Unused unused, Optional<Supplier<Reading>> inBox) {}

    public ClaimReader(ReadingOptions options) {
        options.declared().forEach(name -> Vocabulary.required(name, "--columns"));
        this.options = options;
    }

    /** A file has at least one claim. */
    public Reading read(String file, String text) {
        SystemEvidence evidence = new SystemEvidence(text, options);
        Function<SystemKind, Reading> reading = kind -> read(file, text, evidence, kind);
        return evidence.kind().map(reading).orElseGet(() -> {
            try {
                Reading inTrap = reading.apply(SystemKind.TRAP);
                return new Reading(
                        file, inTrap.claims(), inTrap.unused(), Optional.of(() -> reading.apply(SystemKind.BOX)));
            } catch (Refusal noTrap) {
                return reading.apply(SystemKind.BOX);
            }
        });
    }

    private Reading read(String file, String text, SystemEvidence evidence, SystemKind kind) {
        Sheet sheet = evidence.sheetIn(kind);
        Vocabulary vocabulary = evidence.vocabulary();
        UnusedPieces unusedPieces = new UnusedPieces(sheet.leftovers(), sheet.trailing(), vocabulary);
        unusedPieces.requireAllRead();
        SheetReader reader = new SheetReader(
                file,
                vocabulary,
                new PointResolver(vocabulary, options.settings(), sheet.trailing(), unusedPieces),
                unusedPieces,
                options.blocks());
        List<Claim> claims = reader.claims(sheet.blocks(), options.declared());
        if (claims.isEmpty()) {
            unusedPieces.requireAllRead();
            throw new Refusal("nothing was checked: " + whyEmpty(sheet, text));
        }
        claims.stream().map(Claim::setup).distinct().forEach(evidence::requireAllAxes);
        return new Reading(file, claims, unusedPieces.settle(options.strict()), Optional.empty());
    }

    private static String whyEmpty(Sheet sheet, String text) {
        if (sheet.blocks().isEmpty() || sheet.blocks().get(0).form() == Block.Form.LABELLED) {
            List<String> lines = text.lines().toList();
            int line = !sheet.blocks().isEmpty()
                    ? sheet.blocks().get(0).line() - 1
                    : IntStream.range(0, lines.size())
                            .boxed()
                            .filter(i ->
                                    !lines.get(i).matches("\\h*[#%!].*") && NumbersInText.longestRun(lines.get(i)) > 0)
                            .max(Comparator.comparingInt(
                                    i -> lines.get(i).replaceAll("\\D", "").length()))
                            .orElse(-1);
            return line < 0
                    ? "the file holds no results; write a header such as N,beta,U over rows of numbers"
                    : "line " + (line + 1) + " has numbers, "
                            + Refusal.quote(lines.get(line).strip())
                            + ", but no known result in a shape that is read; write one row for each point, under a header such as N,beta,U or as N=10 beta=1 U=41.01";
        }
        Block first = sheet.blocks().get(0);
        if (first.header().isEmpty()) {
            return "the rows from line " + first.line() + " have no header; name the columns, as in --columns N,beta,U";
        }
        boolean wide = first.header().stream()
                .anyMatch(name -> !UsualNames.conditions(name).isEmpty());
        return "no column on line " + first.line() + " ("
                + UnusedPieces.listed(
                        first.header().stream().map(Refusal::quote).toList()) + ") is a known result; "
                + (wide
                        ? "say what they hold, as in --quantity U"
                        : "name one, as in --map NAME=U, or all with --columns");
    }
}
