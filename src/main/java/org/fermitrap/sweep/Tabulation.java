package org.fermitrap.sweep;

import java.util.List;
import java.util.function.Consumer;
import org.fermitrap.table.Content;
import org.fermitrap.table.LatexFormat;
import org.fermitrap.table.Table;
import org.fermitrap.table.plot.Panel;
import org.fermitrap.table.plot.TablePlot;
import org.fermitrap.work.Job;

/** A request for a table, whose options have been parsed and checked. */
public interface Tabulation {
    /** Computes the table, after holding its estimated cost against the job's budget. */
    Table compute(Job job, Routing routing);

    /** As {@link #compute}, but hands over the rows in their order, in as many tables as suit it. */
    default void stream(Job job, Routing routing, Consumer<Table> parts) {
        parts.accept(compute(job, routing));
    }

    /** The panels that picture the computed table. */
    default List<Panel> plot(Table table) {
        return TablePlot.curves(
                table,
                TablePlot.abscissa(table),
                table.names().subList(table.keyColumns(), table.columns().size()).stream()
                        .filter(name -> !name.equals("method"))
                        .toList());
    }

    /** Refuses a table that is not the same on every machine and in every release, as a golden file must be. */
    default void requireReproducible() {}

    /** The computed table for LaTeX. */
    default Content latex(Table table) {
        return LatexFormat.tabular(table);
    }
}
