package org.fermitrap.sweep;

import java.util.List;
import org.fermitrap.request.Options;
import org.fermitrap.table.golden.GoldenFile;
import org.fermitrap.work.Refusal;

/** The table commands by name: all that a golden header can ask for. */
public final class Tables {

    private Tables() {}

    /** Parses and checks a request, computing nothing yet. */
    public static Tabulation request(String command, Options options) {
        Tabulation tabulation = switch (command) {
            case "poly" -> new PolyTable(options);
            case "thermo" -> new ThermoTable(options);
            case "occupations" -> new OccupationTable(options);
            case "ground" -> new GroundTable(options);
            case "sign" -> SignTable.of(options);
            case GoldenFile.TRANSCRIBED -> PaperTable.valueOf(options.choice("table", "", List.of("I", "II", "III")));
            default ->
                throw new Refusal(
                        Refusal.quote(command) + " is no table command; use poly, thermo, occupations, ground or sign");
        };
        options.requireAllUsed("this " + command + " table");
        return tabulation;
    }

    /** Refuses a table that could not be made again digit for digit. */
    public static void requireGolden(Tabulation tabulation) {
        if (!tabulation.isReproducible()) {
            throw new Refusal("a golden file holds certified digits, which --method double "
                    + "does not give; use another method or format");
        }
    }

    /** The request in a golden header. Afterwards {@code parsed} knows every value used. */
    public static Tabulation request(GoldenFile file, Options parsed) {
        Tabulation tabulation = request(file.command(), parsed);
        requireGolden(tabulation);
        return tabulation;
    }
}
