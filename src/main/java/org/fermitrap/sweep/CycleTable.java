package org.fermitrap.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.Cycles;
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

/** The table of {@code cycles}. */
final class CycleTable implements Tabulation {
    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Tabulate the chance that a given particle is in an exchange cycle of each length.",
            Setting.OF_POINT,
            List.of(Setting.LENGTH.option(), Option.DIGITS),
            List.of("cycles -n 8 --statistics bose --beta 1", "cycles -n 33 --rs 1 --theta 0.5 --lengths 1..4"));

    private final Grid grid;
    private final Optional<Axis> lengths;
    private final int digits;

    CycleTable(Options options) {
        grid = Grid.ofPoints(options);
        lengths = options.optional(Setting.LENGTH.option(), Setting.LENGTH.syntax()::parse);
        digits = options.digits();
        grid.corners().forEach(Cycles::require);
        Axis.requireCount(rows());
    }

    private double rows() {
        return lengths.isPresent()
                ? (double) grid.size() * lengths.get().size()
                : grid.pointsPerParticleCount()
                        * IntStream.range(0, grid.particleCounts())
                                .mapToDouble(n -> (double) grid.particles(n))
                                .sum();
    }

    private List<Long> lengths(int row) {
        return lengths.map(axis ->
                        IntStream.range(0, axis.size()).mapToObj(axis::whole).toList())
                .orElseGet(() -> LongStream.rangeClosed(
                                1, grid.model(row).populations().largest())
                        .boxed()
                        .toList());
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        IntFunction<Plan<List<Decimal>>> plan = row -> Cycles.plan(grid.point(row), lengths(row), digits, job.budget());
        job.budget()
                .require(Cost.ofTasks(grid.size(), row -> plan.apply(row).cost())
                        .holding(sink.kept(rows() * Row.bytes(digits + 40.0))));

        List<Column> columns = grid.keyColumns();
        columns.addAll(Column.all("length", "probability"));
        return sink.table(
                columns,
                columns.size() - 1,
                job,
                grid.size(),
                row -> rows(row, plan.apply(row).run()));
    }

    private List<Row> rows(int row, List<Decimal> chances) {
        List<String> key = grid.key(row, digits);
        List<Long> asked = lengths(row);
        return IntStream.range(0, asked.size())
                .mapToObj(i -> Row.of(Stream.concat(
                                key.stream(),
                                Stream.of(
                                        asked.get(i).toString(), chances.get(i).toString()))
                        .toList()))
                .toList();
    }

    @Override
    public List<Panel> plot(Table table) {
        return TablePlot.curves(
                table,
                TablePlot.varies(table, table.keyColumns() - 1) ? "length" : TablePlot.abscissa(table),
                List.of("probability"));
    }
}
