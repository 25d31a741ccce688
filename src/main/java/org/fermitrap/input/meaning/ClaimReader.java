package org.fermitrap.input.meaning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.request.SystemKind;
import org.fermitrap.work.Refusal;

/** Turns a file into claims, with an account of all that is none. */
public final class ClaimReader {
    private final ReadingOptions options;

    /**
     * What one file holds.
     *
     * @param unchecked its other numbers, as far as they have a point
     * @param referenceLines those whose words say that their values are a reference
     * @param inBox another reading, if the file has an L that may be the side of a periodic box
     */
    public record Reading(
            String file,
            List<Claim> claims,
            List<NumberColumn> unchecked,
            Set<Integer> referenceLines,
            List<Guess> guesses,
            Unused unused,
            Optional<Supplier<Reading>> inBox) {}

    public ClaimReader(ReadingOptions options) {
        if (Stream.concat(
                        options.declared().stream().map(name -> Vocabulary.required(name, "--columns")),
                        options.maps().meanings().values().stream())
                .anyMatch(meaning -> meaning instanceof Meaning.TimesSign
                        || meaning == Meaning.Other.WEIGHT
                        || meaning == Meaning.Other.LOG_WEIGHT)) {
            throw new Refusal("weights and products with the sign belong to a raw run; check it with fermitrap series");
        }
        this.options = options;
    }

    /** A file has at least one claim. */
    public Reading read(String file, SheetSource source) {
        SystemEvidence evidence = new SystemEvidence(source, options);
        Optional<SystemKind> kind = evidence.kind();
        try {
            return read(file, source, evidence, kind.orElse(SystemKind.TRAP), kind.isEmpty());
        } catch (Refusal refusal) {
            if (kind.isPresent()) {
                throw refusal;
            }
            return read(file, source, evidence, SystemKind.BOX, false);
        }
    }

    private Reading read(String file, SheetSource source, SystemEvidence evidence, SystemKind kind, boolean mayBeBox) {
        Sheet sheet = evidence.sheetIn(kind);
        SheetReader reader = read(file, sheet, evidence.vocabulary(), false);
        if (reader.claims.isEmpty()) {
            reader.unusedPieces.requireAllRead();
            throw new Refusal("nothing was checked: "
                    + reader.numbers.all().stream()
                            .filter(column -> column.stated().isPresent())
                            .findFirst()
                            .map(column -> column.name().describe()
                                    + " is not for the model of the options; drop the option that differs")
                            .or(() -> evidence.lack(kind))
                            .orElseGet(() -> whyEmpty(sheet, source.text())));
        }
        reader.claims.stream().map(Claim::setup).distinct().forEach(evidence::requireAllAxes);
        return new Reading(
                file,
                reader.claims,
                reader.numbers.all(),
                sheet.leftovers().stream()
                        .filter(piece ->
                                piece.fate() == Leftover.Fate.PROSE && ColumnName.speaksOfReference(piece.text()))
                        .map(Leftover::line)
                        .collect(Collectors.toSet()),
                reader.resolver.guesses(),
                reader.unusedPieces.settle(options.strict()),
                mayBeBox ? Optional.of(() -> read(file, source, evidence, SystemKind.BOX, false)) : Optional.empty());
    }

    private SheetReader read(String file, Sheet sheet, Vocabulary vocabulary, boolean surveying) {
        UnusedPieces unusedPieces = new UnusedPieces(sheet.leftovers(), sheet.trailing(), vocabulary);
        unusedPieces.requireAllRead();
        SheetReader reader = new SheetReader(
                file,
                vocabulary,
                new PointResolver(vocabulary, options.settings(), sheet.trailing(), unusedPieces),
                unusedPieces,
                options,
                surveying);
        reader.read(sheet);
        reader.numbers.addLoose(sheet.numbers().stream()
                .filter(number -> !vocabulary.isMapped(number.key(), List.of()))
                .toList());
        return reader;
    }

    /** All numbers of a file that have a point and are no setting, whether or not any is a known result. */
    public List<NumberColumn> survey(SheetSource source) {
        SystemEvidence evidence = new SystemEvidence(source, options);
        return read("", evidence.sheetIn(evidence.kind().orElse(SystemKind.TRAP)), evidence.vocabulary(), true)
                .numbers
                .all();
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
                            + ", but no known result in a shape that is read; write one row for each point, "
                            + "under a header such as N,beta,U or as N=10 beta=1 U=41.01";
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
