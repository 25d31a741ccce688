package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.fermitrap.arith.DecimalDigits;
import org.fermitrap.arith.Surd;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.output.Column;
import org.fermitrap.output.Content;
import org.fermitrap.output.LatexFormat;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.PlainEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** The table of {@code poly}: the non-zero terms of z_N, rising. */
public final class PolyTable implements Tabulation {
    private static final int PRINT_CHUNK = 256;

    static final Usage USAGE = new Usage(
                    "-n N [OPTIONS]",
                    "Print the integer polynomial z_N(b) of fermions or bosons, for N up to 300.",
                    Setting.OF_MODEL,
                    List.of(),
                    List.of("poly -n 3", "poly -n 2..5 --dim 2 --statistics bose --format latex"))
            .refusing(EnumSet.range(Setting.OMEGA, Setting.ACTION));

    private final Grid grid;

    public PolyTable(Options options) {
        grid = Grid.ofModels(options);
        for (Model corner : grid.cornerModels()) {
            ReducedPartition.of(corner);
            if (corner.hasBeads()
                    || corner.hasCoupling()
                    || !corner.trap().omega().equals(Surd.ONE)) {
                throw new Refusal("z_N does not depend on --omega, --coupling or --beads, which only set b; drop them");
            }
        }
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        Cost cost = Cost.NONE;
        double printed = 0;
        List<Plan<Polynomial>> plans = new ArrayList<>();
        for (int row = 0; row < grid.size(); row++) {
            ReducedPartition z = ReducedPartition.of(grid.model(row));
            // The plain engine is the recurrence; the fast one takes the name of the route that it serves.
            plans.add(routing.choose(
                    grid.key(row, 1),
                    EnumSet.of(Route.POLYNOMIAL),
                    routes -> routes.contains(Route.POLYNOMIAL)
                            ? new Plan<>(
                                    Route.POLYNOMIAL.label(),
                                    ModularEngine.cost(z),
                                    () -> ModularEngine.expand(z, job.progress()))
                            : new Plan<>(Route.RECURRENCE.label(), PlainEngine.cost(z), () -> PlainEngine.expand(z))));
            cost = cost.then(plans.get(row).cost());
            printed += z.length() * Row.bytes(0.3 * z.valueAtOne().bitLength());
            job.budget().require(cost.holding(printed));
        }

        List<Column> columns = grid.keyColumns();
        columns.addAll(Column.all("power", "coefficient"));
        return sink.table(columns, columns.size() - 1, ready -> {
            for (int row = 0; row < grid.size(); row++) {
                ready.accept(terms(grid.key(row, 1), plans.get(row).run()));
            }
        });
    }

    /** A row for each non-zero term. Long coefficients are slow to print, so all cores do it. */
    public static List<Row> terms(List<String> key, Polynomial z) {
        int length = z.coefficients().size();
        List<Row> rows = new ArrayList<>();
        Parallel.map((length + PRINT_CHUNK - 1) / PRINT_CHUNK, chunk -> {
                    List<Row> part = new ArrayList<>();
                    for (int i = chunk * PRINT_CHUNK; i < Math.min(length, (chunk + 1) * PRINT_CHUNK); i++) {
                        if (z.coefficients().get(i).signum() != 0) {
                            List<String> cells = new ArrayList<>(key);
                            cells.add(Integer.toString(z.lowest() + i));
                            cells.add(DecimalDigits.of(z.coefficients().get(i)));
                            part.add(Row.of(cells));
                        }
                    }
                    return part;
                })
                .forEach(rows::addAll);
        return rows;
    }

    @Override
    public List<Panel> plot(Table table) {
        return TablePlot.curves(table, "power", List.of("coefficient"));
    }

    @Override
    public Content latex(Table table) {
        return Content.of(out -> LatexFormat.writePolynomials(table, n -> false, out));
    }
}
