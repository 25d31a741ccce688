package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Plan;

/** A table with several rows at each point: one for each value of a coordinate, such as a level. */
abstract class IndexedTable implements Tabulation {
    final Grid grid;

    IndexedTable(Options options) {
        grid = Grid.ofPoints(options);
    }

    abstract List<Quantity> observables();

    abstract Setting coordinate();

    abstract List<Place> places(int point);

    /** The rows of the whole table. */
    abstract double rowCount();

    abstract int digits();

    Set<Route> routes() {
        return EnumSet.allOf(Route.class);
    }

    Column coordinateColumn() {
        return Column.of(coordinate().column());
    }

    Column column(Quantity observable) {
        return Column.of(observable.column());
    }

    /** The columns between a coordinate and its values. */
    List<Column> detailColumns() {
        return List.of();
    }

    List<String> details(Model model, Place place) {
        return List.of();
    }

    List<Place> placesOf(Axis axis) {
        return IntStream.range(0, axis.size())
                .mapToObj(i -> Place.of(coordinate(), axis.value(i)))
                .toList();
    }

    /** One for each observable. */
    private List<Plan<List<Decimal>>> plans(int point, Routing routing, Budget budget) {
        return observables().stream()
                .map(observable -> routing.choose(
                        grid.key(point, digits()),
                        routes(),
                        allowed -> new Evaluator(budget)
                                .plan(
                                        grid.point(point),
                                        new Wanted(List.of(observable), places(point), digits(), allowed))))
                .toList();
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        IntFunction<List<Plan<List<Decimal>>>> plans = point -> plans(point, routing, job.budget());
        job.budget()
                .require(Cost.ofTasks(
                                grid.size(),
                                point -> plans.apply(point).stream()
                                        .map(Plan::cost)
                                        .reduce(Cost.NONE, Cost::then))
                        .holding(sink.kept(rowCount() * Row.bytes(observables().size() * digits() + 60.0))));
        List<Column> columns = grid.keyColumns();
        columns.add(coordinateColumn());
        int keys = columns.size();
        columns.addAll(detailColumns());
        observables().forEach(observable -> columns.add(column(observable)));
        return sink.table(
                columns,
                keys,
                job,
                grid.size(),
                point -> rows(point, plans.apply(point).stream().map(Plan::run).toList()));
    }

    private List<Row> rows(int point, List<List<Decimal>> values) {
        Model model = grid.model(point);
        List<String> key = grid.key(point, digits());
        List<Row> rows = new ArrayList<>();
        for (Place place : places(point)) {
            List<String> cells = new ArrayList<>(key);
            cells.add(Grid.print(coordinate(), place.find(coordinate()).orElseThrow(), digits()));
            cells.addAll(details(model, place));
            values.forEach(column -> cells.add(column.get(rows.size()).toString()));
            rows.add(Row.of(cells));
        }
        return rows;
    }

    @Override
    public List<Panel> plot(Table table) {
        return TablePlot.curves(
                table,
                TablePlot.varies(table, table.keyColumns() - 1) ? coordinate().column() : TablePlot.abscissa(table),
                observables().stream().map(Quantity::column).toList());
    }
}
