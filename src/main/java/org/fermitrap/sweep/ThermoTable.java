package org.fermitrap.sweep;

import java.util.List;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.Wanted;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.solver.Solver;
import org.fermitrap.work.Refusal;

/** The table of {@code thermo}. */
final class ThermoTable {
    private static final String DOUBLE = "double";

    private static final List<String> METHODS = List.of("auto", "polynomial", "recurrence", "projection", DOUBLE);
    private static final Option METHOD =
            Option.of("method", "METHOD", "auto", String.join(", ", METHODS) + ". Only double is not certified");
    private static final Option QUANTITIES = Option.quantities(Quantity.columnsOf("thermo"), "lnZ,F,U,S,C");
    private static final Option EXACT = Option.flag("exact", "With a rational --b, print U as a fraction");

    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Tabulate thermodynamic quantities, every digit correct.",
            Setting.OF_POINT,
            List.of(QUANTITIES, METHOD, EXACT, Option.DIGITS),
            List.of(
                    "thermo -n 10 --beta 3",
                    "thermo -n 10,100 --beta 0.1..10:20:log -q U,C --format csv",
                    "thermo -n 3 --omega 3meV --temperature 30K --energy-unit hartree --beads 12",
                    "thermo -n 3 --b 1/2 --exact -q U"));

    private ThermoTable() {}

    static Tabulation of(Options options) {
        Grid grid = Grid.ofPoints(options);
        List<Quantity> quantities = Quantity.chosen(options, QUANTITIES, "thermo");
        boolean fraction = options.flag(EXACT);
        String method = options.choice(METHOD, METHODS);
        if (fraction && (!quantities.contains(Quantity.U) || !(method.equals("auto") || method.equals("polynomial")))) {
            throw new Refusal("--exact prints U from the polynomial; keep U in -q, and drop --method");
        }
        Wanted wanted = Wanted.of(quantities, options.digits())
                .by(Routing.routes(fraction ? "polynomial" : method))
                .in(
                        fraction
                                ? Wanted.Form.FRACTION
                                : method.equals(DOUBLE) ? Wanted.Form.DOUBLES : Wanted.Form.CERTIFIED);
        if (method.equals(DOUBLE)) {
            quantities.stream()
                    .filter(one -> one.isSpatial() || one.source() == Source.COULOMB)
                    .findFirst()
                    .ifPresent(quantity -> {
                        throw Solver.unknown(quantity);
                    });
            grid.cornerModels().forEach(Solver::require);
        }
        return new QuantityTable(grid, wanted, Places.none(grid));
    }
}
