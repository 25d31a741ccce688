package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;

/** Where the rows of a table go as they become ready: into the finished table, or to a receiver instead. */
public final class RowSink {
    static final RowSink KEEP = new RowSink(Optional.empty());

    private final Optional<Consumer<Table>> receiver;

    private RowSink(Optional<Consumer<Table>> receiver) {
        this.receiver = receiver;
    }

    /** The receiver gets the rows in their order, a few to a table, from one thread at a time. */
    public static RowSink to(Consumer<Table> receiver) {
        return new RowSink(Optional.of(receiver));
    }

    /** The heap that rows of this many bytes in all will take. */
    double kept(double bytes) {
        return receiver.isPresent() ? 0 : bytes;
    }

    /** The table, with those of the source's rows that were not passed on. */
    Table table(List<Column> columns, int keys, Consumer<Consumer<List<Row>>> source) {
        List<Row> kept = new ArrayList<>();
        source.accept(rows -> {
            if (receiver.isPresent()) {
                receiver.get().accept(new Table(columns, keys, rows));
            } else {
                kept.addAll(rows);
            }
        });
        return new Table(columns, keys, kept);
    }

    /**
     * Computes a table whose points share no work, once their cost has been held against the budget.
     *
     * @param more the columns after the keys of the grid
     * @param moreKeys how many of those are keys too
     * @param bytes those of all rows
     */
    Table table(
            Grid grid,
            List<Column> more,
            int moreKeys,
            double bytes,
            Job job,
            String cheaperWay,
            IntFunction<Plan<List<Row>>> rows) {
        job.budget()
                .require(
                        Cost.ofTasks(grid.size(), point -> rows.apply(point).cost())
                                .holding(kept(bytes)),
                        cheaperWay);
        List<Column> columns = grid.keyColumns();
        int keys = columns.size() + moreKeys;
        columns.addAll(more);
        job.progress().expect(grid.size());
        return table(
                columns,
                keys,
                ready -> Parallel.inOrder(
                        grid.size(),
                        point -> job.progress().step(rows.apply(point).run()),
                        ready));
    }
}
