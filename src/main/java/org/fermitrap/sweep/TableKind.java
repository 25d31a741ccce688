package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Refusal;

/** The table commands: all that a golden header can ask for, besides the paper's tables. */
public enum TableKind {
    POLY,
    THERMO,
    OCCUPATIONS,
    CYCLES,
    PROFILE,
    CORRELATIONS,
    GROUND,
    SIGN;

    private static final Option PAPER_TABLE = Option.of("table", "TABLE", "", "Which of the paper's tables");

    public String command() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> commands() {
        List<String> names = new ArrayList<>();
        for (TableKind kind : values()) {
            names.add(kind.command());
        }
        return names;
    }

    public static TableKind named(String command) {
        int index = commands().indexOf(command);
        if (index < 0) {
            throw new Refusal(Refusal.quote(command) + " is no table command; use " + String.join(", ", commands()));
        }
        return values()[index];
    }

    public Usage usage() {
        return switch (this) {
            case POLY -> PolyTable.USAGE;
            case THERMO -> ThermoTable.USAGE;
            case OCCUPATIONS -> OccupationTable.USAGE;
            case CYCLES -> CycleTable.USAGE;
            case PROFILE -> ProfileTable.USAGE;
            case CORRELATIONS -> CorrelationTable.USAGE;
            case GROUND -> GroundTable.USAGE;
            case SIGN -> SignTable.USAGE;
        };
    }

    /** Parses and checks a request, computing nothing yet. Afterwards the options know every value used. */
    public Tabulation request(Options options) {
        Tabulation tabulation = switch (this) {
            case POLY -> new PolyTable(options);
            case THERMO -> ThermoTable.of(options);
            case OCCUPATIONS -> OccupationTable.of(options);
            case CYCLES -> CycleTable.of(options);
            case PROFILE -> ProfileTable.of(options);
            case CORRELATIONS -> CorrelationTable.of(options);
            case GROUND -> new GroundTable(options);
            case SIGN -> SignTable.of(options);
        };
        options.requireAllUsed("this " + command() + " table");
        return tabulation;
    }

    /** The request in a golden header, whose options these are. */
    public static Tabulation request(GoldenFile file, Options options) {
        if (file.isTranscribed()) {
            PaperTable table = PaperTable.valueOf(options.choice(PAPER_TABLE, List.of("I", "II", "III")));
            options.requireAllUsed("a table of the paper");
            return table;
        }
        Tabulation tabulation = named(file.command()).request(options);
        tabulation.requireReproducible();
        return tabulation;
    }
}
