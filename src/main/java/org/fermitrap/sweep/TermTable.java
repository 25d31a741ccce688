package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Cycles;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;

/** The table of {@code sign --terms}: the signed terms and partial sums of the last step of the recurrence. */
final class TermTable implements Tabulation {
    private final Grid grid;
    private final int digits;

    TermTable(Options options) {
        grid = Grid.ofPoints(options);
        digits = options.digits();
        grid.corners().forEach(Quantity.SIGN::require);
        Axis.requireCount(grid.totalParticles());
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        return sink.table(
                        grid,
                        Column.all("k", "term", "partial_sum"),
                        1,
                        grid.totalParticles() * Row.bytes(60 + 3.0 * digits),
                        job,
                        Budget.ASK_FOR_LESS,
                        row -> Cycles.terms(grid.point(row), digits, job.budget())
                                .map(terms -> rows(row, terms)))
                .withNotes(notes());
    }

    private List<String> notes() {
        Set<String> notes = new LinkedHashSet<>();
        for (int row = 0; row < grid.size(); row++) {
            Model model = grid.model(row);
            Optional<Rational> cancelled = Optional.of(IdealGas.of(model))
                    .filter(gas -> gas.spectrum().hasLevels())
                    .map(gas -> gas.filling().quanta());
            notes.add("N = " + model.particles() + ": the last partial sum is Z_N without the centre-of-mass factor."
                    + cancelled
                            .map(quanta -> quanta.signum() > 0
                                    ? " In the recurrence the first M_N = " + quanta.toDecimalString(digits)
                                            + " powers of b cancel exactly."
                                    : " No power of b cancels exactly (M_N = 0).")
                            .orElse(""));
        }

        return List.copyOf(notes);
    }

    private List<Row> rows(int row, List<Cycles.Term> terms) {
        List<Row> rows = new ArrayList<>();
        for (Cycles.Term term : terms) {
            List<String> cells = grid.key(row, digits);
            cells.addAll(List.of(
                    Integer.toString(term.k()),
                    term.term().toString(),
                    term.partialSum().toString()));
            rows.add(Row.of(cells));
        }
        return rows;
    }

    @Override
    public List<Panel> plot(Table table) {
        return TablePlot.curves(table, "k", List.of("term", "partial_sum"));
    }
}
