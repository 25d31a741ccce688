package org.fermitrap.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** One quantity at one point, from whichever table has it. So it takes that table's options, and has its refusals. */
public final class SingleValue {
    private static final String QUANTITIES = "quantities";

    private final TableKind kind;
    private final String column;

    public SingleValue(String quantity) {
        Optional<Quantity> observable = Quantity.find(quantity).filter(found -> !GroundTable.ALL.contains(quantity));
        if (observable.isEmpty() && !GroundTable.ALL.contains(quantity)) {
            throw new Refusal(Refusal.quote(quantity) + " is no quantity; use one of "
                    + Stream.concat(Stream.of(Quantity.values()).map(Quantity::column), GroundTable.ALL.stream())
                            .collect(Collectors.joining(", ")));
        }
        column = observable.map(Quantity::column).orElse(quantity);
        kind = observable.map(SingleValue::tableOf).orElse(TableKind.GROUND);
    }

    private static TableKind tableOf(Quantity quantity) {
        return TableKind.named(quantity.source().command());
    }

    /** As that table prints it. */
    public String at(Map<String, String> options, Budget budget) {
        // A misspelt keyword is named first, or it would show only as the option that is missing.
        options.keySet().stream()
                .filter(name -> !kind.usage().takes(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new Refusal(Refusal.quote("--" + name) + " has no meaning for " + column + "; drop it");
                });
        Map<String, String> asked = new LinkedHashMap<>(options);
        if (kind != TableKind.CYCLES && asked.put(QUANTITIES, column) != null) {
            throw new Refusal("the quantity is given twice; drop --quantities");
        }
        Table table = kind.request(new Options(asked)).compute(Job.unwatched(budget), Routing.CHEAPEST);
        if (table.rows().size() != 1 || !table.names().contains(column)) {
            List<String> varying = IntStream.range(0, table.keyColumns())
                    .filter(key -> TablePlot.varies(table, key))
                    .mapToObj(table.names()::get)
                    .toList();
            throw new Refusal(column + " has no single value here"
                    + (varying.isEmpty() ? "" : "; give one " + String.join(" and one ", varying)));
        }
        return table.cells(column).get(0);
    }
}
