package org.fermitrap.input.meaning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetParser;
import org.fermitrap.input.text.InputText;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.SystemKind;
import org.fermitrap.work.Refusal;

/** Turns a file into claims, with an account of all that is none. */
public final class ClaimReader {
    public static final Option COLUMNS = Option.of(
            "columns", "NAMES", "", "The columns of a file with no header, such as N,beta,U; - leaves one out");
    public static final Option QUANTITY =
            Option.of("quantity", "NAME", "", "What columns that are named only by a setting, such as N=2, hold");
    public static final Option STRICT =
            Option.flag("strict", "Refuse a file with any column, key or label that is not understood");
    public static final Option BLOCKS =
            Option.of("blocks", "K", "", "The blocks behind each error bar, for Student's t");

    private final Vocabulary vocabulary;
    private final List<String> declared;
    private final List<StatedSetting> fromOptions;
    private final int blocks;
    private final boolean strict;

    /**
     * What one file holds.
     *
     *
     * @param inBox another reading, if the file has an L that may be the side of a periodic box
     */
    public record Reading(String file, List<Claim> claims, Unused unused, Optional<Supplier<Reading>> inBox) {}

    public ClaimReader(Options options, List<String> maps) {
        vocabulary = new Vocabulary(maps, options.optional(QUANTITY, name -> name));
        declared = declared(options);
        declared.forEach(name -> Vocabulary.required(name, "--columns"));
        fromOptions = StatedSetting.ofOptions(options);
        blocks = options.has(BLOCKS) ? options.integer(BLOCKS, 2, Integer.MAX_VALUE) : 0;
        strict = options.flag(STRICT);
    }

    /** The names of {@code --columns}, or none. */
    public static List<String> declared(Options options) {
        return options.optional(COLUMNS, list -> List.of(list.split(",", -1))).orElse(List.of());
    }

    /** Refuses a {@code --columns} that does not name each column. */
    public static void requireAllDeclared(List<String> declared, int columns) {
        if (declared.size() != columns) {
            throw new Refusal("--columns names " + declared.size() + " columns but the rows have " + columns
                    + "; name them all, with - for one to leave out");
        }
    }

    /** A file has at least one claim. */
    public Reading read(String file, byte[] bytes) {
        String text = InputText.decode(bytes);
        vocabulary.hide(Set.of());
        Sheet sheet = SheetParser.read(text, vocabulary);
        SystemEvidence evidence = new SystemEvidence(
                text,
                sheet,
                declared,
                vocabulary,
                fromOptions.stream().map(StatedSetting::setting).collect(Collectors.toSet()));
        Function<SystemKind, Reading> reading = kind -> {
            Set<Enum<?>> idle = evidence.idleIn(kind);
            vocabulary.hide(idle);
            return read(file, idle.isEmpty() ? sheet : SheetParser.read(text, vocabulary));
        };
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

    private Reading read(String file, Sheet sheet) {
        UnusedPieces unusedPieces =
                new UnusedPieces(sheet.leftovers().stream().map(this::afterMaps).toList(), sheet.trailing());
        unusedPieces.requireAllRead();
        SheetReader reader = new SheetReader(
                file,
                vocabulary,
                new PointResolver(vocabulary, fromOptions, sheet.trailing(), unusedPieces),
                unusedPieces,
                blocks);
        List<Claim> claims = reader.claims(sheet.blocks(), declared);
        if (claims.isEmpty()) {
            unusedPieces.requireAllRead();
            throw new Refusal("nothing was checked: " + whyEmpty(sheet));
        }
        return new Reading(file, claims, unusedPieces.settle(strict), Optional.empty());
    }

    /** A key that the user has said to ignore is no longer unknown. */
    private Leftover afterMaps(Leftover leftover) {
        String name = leftover.text().replaceFirst("^'(.*)'$", "$1");
        boolean ignored = leftover.fate() == Leftover.Fate.UNKNOWN
                && vocabulary.meaning(name, List.of()).equals(Optional.of(Meaning.Other.IGNORED));
        return ignored ? new Leftover(leftover.line(), Leftover.Fate.SET_ASIDE, leftover.text()) : leftover;
    }

    /** Refuses a {@code --map} that no file has used, since it was surely meant to do something. */
    public void requireMapsUsed() {
        vocabulary.unmatched().stream().findFirst().ifPresent(name -> {
            throw new Refusal(
                    "--map: no column, key or label is called " + Refusal.quote(name) + "; mend the name, or drop it");
        });
    }

    private static String whyEmpty(Sheet sheet) {
        if (sheet.blocks().isEmpty()) {
            return "no row of numbers was found; the file must hold a table";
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
