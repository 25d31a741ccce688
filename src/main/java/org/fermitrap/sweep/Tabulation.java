package org.fermitrap.sweep;

import java.util.List;
import org.fermitrap.output.Content;
import org.fermitrap.output.LatexFormat;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.work.Job;

/** A request for a table, whose options have been parsed and checked. */
public interface Tabulation {
    /**
     * Computes the table, after holding its estimated cost against the job's budget. It lacks the rows that the sink
     * has passed on.
     */
    Table compute(Job job, Routing routing, RowSink sink);

    /** Computes the table and keeps all its rows. */
    default Table compute(Job job, Routing routing) {
        return compute(job, routing, RowSink.KEEP);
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
