package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Observable;
import org.fermitrap.request.Options;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Plan;

/** A table with several rows at each point: one for each index of its observable, such as a level. */
abstract class IndexedTable implements Tabulation {
    final Grid grid;
    private final Observable observable;

    IndexedTable(Options options, Observable observable) {
        grid = Grid.ofPoints(options);
        this.observable = observable;
    }

    abstract List<Long> indices(int point);

    /** The rows of the whole table. */
    abstract double rowCount();

    abstract int digits();

    Set<Route> routes() {
        return EnumSet.allOf(Route.class);
    }

    /** The columns between an index and its value. */
    List<Column> detailColumns() {
        return List.of();
    }

    List<String> details(Model model, long index) {
        return List.of();
    }

    static List<Long> wholeNumbers(Axis axis) {
        return IntStream.range(0, axis.size()).mapToObj(axis::whole).toList();
    }

    private String indexColumn() {
        return observable.index().orElseThrow().column();
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        IntFunction<Plan<List<Decimal>>> plan = point -> routing.choose(
                grid.key(point, digits()),
                routes(),
                allowed -> observable.plan(grid.point(point), indices(point), digits(), allowed, job.budget()));
        job.budget()
                .require(Cost.ofTasks(grid.size(), point -> plan.apply(point).cost())
                        .holding(sink.kept(rowCount() * Row.bytes(digits() + 60.0))));

        List<Column> columns = grid.keyColumns();
        columns.add(Column.of(indexColumn()));
        int keys = columns.size();
        columns.addAll(detailColumns());
        columns.add(Column.of(observable.column()));
        return sink.table(
                columns,
                keys,
                job,
                grid.size(),
                point -> rows(point, plan.apply(point).run()));
    }

    private List<Row> rows(int point, List<Decimal> values) {
        Model model = grid.model(point);
        List<String> key = grid.key(point, digits());
        List<Long> indices = indices(point);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < indices.size(); i++) {
            List<String> cells = new ArrayList<>(key);
            cells.add(indices.get(i).toString());
            cells.addAll(details(model, indices.get(i)));
            cells.add(values.get(i).toString());
            rows.add(Row.of(cells));
        }
        return rows;
    }

    @Override
    public List<Panel> plot(Table table) {
        return TablePlot.curves(
                table,
                TablePlot.varies(table, table.keyColumns() - 1) ? indexColumn() : TablePlot.abscissa(table),
                List.of(observable.column()));
    }
}
