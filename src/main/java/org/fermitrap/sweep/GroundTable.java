package org.fermitrap.sweep;

import java.util.EnumSet;
import java.util.List;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Ground;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;

/** The table of {@code ground}. */
public final class GroundTable implements Tabulation {
    private static final String DEGENERACY = "degeneracy";

    static final List<String> ALL = List.of("L", "N_F", "U_F", "M_N", "E0", DEGENERACY);
    private static final Option QUANTITIES = Option.quantities(ALL, "L,N_F,U_F,M_N,E0");

    static final Usage USAGE = new Usage(
                    "-n N [OPTIONS]",
                    "Tabulate shells and the ground state exactly, for N up to 10^18.%n"
                            + "Only fermions have L, N_F and U_F. "
                            + "An energy is rounded only if it has no finite decimal.",
                    Setting.OF_MODEL,
                    List.of(QUANTITIES, Option.DIGITS),
                    List.of("ground -n 35", "ground -n 1..20 -q E0,degeneracy"))
            .refusing(EnumSet.of(Setting.BEADS, Setting.ACTION));

    private final Grid grid;
    private final List<String> quantities;
    private final int digits;

    public GroundTable(Options options) {
        grid = Grid.ofModels(options);
        boolean fermions = grid.cornerModels().stream()
                .map(Ground::new)
                .allMatch(ground ->
                        ground.model().isFermi() && ground.model().species().size() == 1);
        quantities = Quantity.chosenColumns(options, fermions ? QUANTITIES : QUANTITIES.withFallback("M_N,E0"), ALL);
        digits = options.digits();
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        return sink.table(
                grid,
                quantities.stream()
                        .map(name -> grid.column(name, name.equals("U_F") || name.equals("E0")))
                        .toList(),
                0,
                grid.size() * Row.bytes(80 + 2.0 * digits),
                job,
                Budget.ASK_FOR_LESS,
                row -> plan(row).map(List::of));
    }

    Grid grid() {
        return grid;
    }

    Plan<Row> plan(int row) {
        return new Plan<>("", cost(row), () -> row(row));
    }

    private Cost cost(int row) {
        Ground ground = new Ground(grid.model(row));
        Cost energies = new Cost(
                ground.model().exactQuantum().isPresent() ? 8e-6 : 6 * BallCosts.function(Rounding.bitsFor(digits)), 0);
        if (!quantities.contains(DEGENERACY)) {
            return energies;
        }
        Cost degeneracy = ground.degeneracyCost();
        // Every row keeps its digits, which are a quarter of its working memory.
        return energies.then(degeneracy).holding(degeneracy.bytes() / 4 * grid.size() / Parallel.cores());
    }

    private Row row(int row) {
        Ground ground = new Ground(grid.model(row));
        List<String> cells = grid.key(row, digits);
        for (String name : quantities) {
            cells.add(
                    switch (name) {
                        case "L" -> Long.toString(ground.lastFullLevel());
                        case "N_F" -> Long.toString(ground.fullShellParticles());
                        case "U_F" -> ground.fullShellEnergy().print(digits);
                        case "M_N" -> ground.quanta().toDecimalString(digits);
                        case "E0" -> ground.energy().print(digits);
                        default -> ground.degeneracy().toString();
                    });
        }
        return Row.of(cells);
    }
}
