package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.NumberText;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.evaluate.Answer;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.evaluate.Schedule;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** Any quantities of the catalogue over a grid, with a row for each place at each point. */
record QuantityTable(Grid grid, Wanted asked, Places places) implements ValueTable {
    QuantityTable {
        Axis.requireCount(places.rows());
        for (Point corner : grid.corners()) {
            asked.require(corner);
        }
    }

    @Override
    public Wanted wanted(int point) {
        return places.keys().isEmpty() ? asked : asked.at(places.at().apply(point));
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        GridPoints points = new GridPoints(this, routing, places.most());
        Schedule schedule = new Evaluator(job.budget()).schedule(points);
        double bytes = places.rows() * asked.bytes();
        job.budget().require(schedule.cost(bytes, sink.kept(bytes)));
        List<Column> columns = grid.keyColumns();
        columns.addAll(places.keys());
        int keys = columns.size();
        columns.addAll(places.details());
        for (Quantity quantity : asked.quantities()) {
            columns.add(grid.column(quantity, wanted(0).places().get(0)));
        }
        if (asked.isThermal()) {
            columns.add(Column.of("method"));
            return sink.table(
                    columns, keys, ready -> schedule.run(job.progress(), answer -> row(points, answer), ready));
        }
        return sink.table(
                columns,
                keys,
                ready -> schedule.run(job.progress(), answer -> rows(points, answer), parts -> parts.forEach(ready)));
    }

    private Row row(GridPoints points, Answer answer) {
        NumberText line = new NumberText();
        points.printKeys(answer.index(), asked.digits(), line);
        for (String value : answer.values()) {
            line.append(",").append(value);
        }
        return Row.ofPlainCsv(line.append(",").append(answer.method()).take());
    }

    private List<Row> rows(GridPoints points, Answer answer) {
        Model model = grid.model(points.row(answer.index()));
        List<Place> own = points.wanted(answer.index()).places();
        List<Row> rows = new ArrayList<>();
        NumberText line = new NumberText();
        for (Place place : own) {
            points.printKeys(answer.index(), asked.digits(), line);
            for (String cell : places.cells().apply(model, place)) {
                line.append(",").append(cell);
            }
            for (int value = rows.size(); value < answer.values().size(); value += own.size()) {
                line.append(",").append(answer.values().get(value));
            }
            rows.add(Row.ofPlainCsv(line.take()));
        }
        return rows;
    }

    @Override
    public void requireReproducible() {
        if (asked.form() == Wanted.Form.DOUBLES) {
            throw new Refusal("a golden file holds certified digits, which --method double does not give; use "
                    + "another method or format");
        }
    }

    /**
     * The values are drawn against the last coordinate that varies. A profile gets a linear axis, since on a
     * logarithmic one its far tail would flatten the cloud.
     */
    @Override
    public List<Panel> plot(Table table) {
        List<String> values = asked.quantities().stream().map(Quantity::column).toList();
        if (table.names().contains(Setting.WAVE_NUMBER.column())) {
            return asked.quantities().stream()
                    .flatMap(quantity -> CorrelationTable.plot(table, quantity).stream())
                    .toList();
        }
        for (int key = table.keyColumns() - 1;
                key >= table.keyColumns() - places.keys().size();
                key--) {
            if (TablePlot.varies(table, key)) {
                String name = table.names().get(key);
                return asked.quantities().get(0).source() == Source.PROFILES
                        ? TablePlot.linearCurves(table, name, values)
                        : TablePlot.curves(table, name, values);
            }
        }
        return TablePlot.curves(table, TablePlot.abscissa(table), values);
    }
}
