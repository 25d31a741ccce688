package org.fermitrap.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.Occupations;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.ExactEnergy;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Plan;

/** The table of {@code occupations}. */
public final class OccupationTable implements Tabulation {
    private static final List<String> METHODS = List.of("auto", "recurrence", "projection");
    private static final Option METHOD = Option.of("method", "METHOD", "auto", String.join(", ", METHODS));

    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Tabulate the canonical mean occupation of one state of each level.",
            Setting.OF_POINT,
            List.of(Setting.LEVEL.option(), METHOD, Option.DIGITS),
            List.of("occupations -n 10 --beta 1", "occupations -n 1000000 --beta 0.5 --levels 170..190"));

    private final Grid grid;
    private final List<Long> levels = new ArrayList<>();
    private final Set<Route> routes;
    private final int digits;

    public OccupationTable(Options options) {
        grid = Grid.ofPoints(options);
        long fewest = grid.cornerModels().stream()
                .mapToLong(model -> model.spectrum().levelCount())
                .min()
                .orElseThrow();
        Option option = Setting.LEVEL.option();
        Axis axis = options.parsed(
                fewest > 20 ? option : option.withFallback("0.." + (fewest - 1)), Setting.LEVEL.syntax()::parse);
        Axis.requireCount((double) grid.size() * axis.size());
        for (int i = 0; i < axis.size(); i++) {
            levels.add(axis.whole(i));
        }
        routes = Routing.routes(options.choice(METHOD, METHODS));
        digits = options.digits();
        for (Point corner : grid.corners()) {
            Occupations.require(corner.model(), routes);
        }
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        IntFunction<Plan<List<Decimal>>> plan = row -> routing.choose(
                grid.key(row, digits),
                routes,
                allowed -> Occupations.plan(grid.point(row), levels, digits, allowed, job.budget()));
        job.budget()
                .require(Cost.ofTasks(grid.size(), row -> plan.apply(row).cost())
                        .holding(sink.kept((double) grid.size() * levels.size() * Row.bytes(digits + 60.0))));

        List<Column> columns = grid.keyColumns();
        int keys = columns.size() + 1;
        columns.addAll(List.of(
                Column.of("level"), grid.column("energy", true), Column.of("degeneracy"), Column.of("occupation")));
        return sink.table(
                columns,
                keys,
                job,
                grid.size(),
                row -> rows(row, plan.apply(row).run()));
    }

    private List<Row> rows(int row, List<Decimal> occupations) {
        Model model = grid.model(row);
        List<String> key = grid.key(row, digits);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            long level = levels.get(i);
            ExactEnergy energy = ExactEnergy.ofQuanta(
                    model, model.spectrum().quanta(level).plus(model.spectrum().zeroPoint()));
            List<String> cells = new ArrayList<>(key);
            cells.addAll(List.of(
                    Long.toString(level),
                    energy.print(digits),
                    model.shells()
                            .states(level)
                            .multiply(BigInteger.valueOf(model.populations().species()))
                            .toString(),
                    occupations.get(i).toString()));
            rows.add(Row.of(cells));
        }
        return rows;
    }

    @Override
    public List<Panel> plot(Table table) {
        return TablePlot.curves(table, levels.size() > 1 ? "level" : TablePlot.abscissa(table), List.of("occupation"));
    }
}
