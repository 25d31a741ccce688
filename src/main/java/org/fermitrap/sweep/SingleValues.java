package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Ask;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Point;
import org.fermitrap.output.Row;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;

/**
 * One quantity at each of many points, which are given as the options of whichever table has it. So it takes that
 * table's options, and has its refusals. All the points have one budget, and share their work as the rows of a table
 * do.
 */
public final class SingleValues {
    private static final String QUANTITIES = "quantities";

    private final TableKind kind;
    private final String column;
    private final Map<String, String> options;
    private final Map<String, List<String>> columns;
    private final int count;

    /** The columns of temperatures and of coordinates. Points that differ only in these need no table of their own. */
    private final Map<Setting, List<String>> quickColumns = new EnumMap<>(Setting.class);

    private final List<List<String>> otherColumns = new ArrayList<>();

    /** The model and what is wanted of it, from the table of one point. */
    private record Template(Specification specification, Point point, Wanted wanted) {}

    /**
     * Checks the names.
     *
     * @param options those that hold for all points
     * @param columns those that have a value for each point
     */
    public SingleValues(String quantity, Map<String, String> options, Map<String, List<String>> columns) {
        Optional<Quantity> found = Quantity.find(quantity).filter(any -> !GroundTable.ALL.contains(quantity));
        if (found.isEmpty() && !GroundTable.ALL.contains(quantity)) {
            throw new Refusal(Refusal.quote(quantity) + " is no quantity; use one of "
                    + Stream.concat(Quantity.columns().stream(), GroundTable.ALL.stream())
                            .collect(Collectors.joining(", ")));
        }
        column = found.map(Quantity::column).orElse(quantity);
        kind = found.map(own -> TableKind.named(own.source().command())).orElse(TableKind.GROUND);
        this.options = options;
        this.columns = columns;
        count = columns.values().stream().mapToInt(List::size).min().orElse(1);
        // A misspelt keyword is named first, or it would show only as the option that is missing.
        Stream.concat(options.keySet().stream(), columns.keySet().stream()).forEach(this::requireMeaning);
        columns.forEach((name, texts) -> Stream.concat(Setting.OF_TEMPERATURE.stream(), Setting.OF_PLACE.stream())
                .filter(setting -> setting.option().name().equals(name))
                .findFirst()
                .ifPresentOrElse(setting -> quickColumns.put(setting, texts), () -> otherColumns.add(texts)));
    }

    private void requireMeaning(String name) {
        if (!kind.usage().takes(name)) {
            throw new Refusal(Refusal.quote("--" + name) + " has no meaning for " + column + "; drop it");
        }
        if (name.equals(QUANTITIES)) {
            throw new Refusal("the quantity is given twice; drop --quantities");
        }
    }

    /** Computes the values, as the table would print them. */
    public List<String> compute(Budget budget) {
        if (kind == TableKind.GROUND) {
            List<Plan<Row>> plans = forEach(index -> ((GroundTable) single(table(index))).plan(0));
            budget.require(plans.stream().map(Plan::cost).reduce(Cost.NONE, Cost::then));
            return forEach(index -> plans.get(index).run().cells().get(1));
        }
        Map<List<String>, Template> templates = new ConcurrentHashMap<>();
        List<Ask> asks = forEach(index -> {
            List<String> key = new ArrayList<>(otherColumns.size());
            for (List<String> texts : otherColumns) {
                key.add(texts.get(index));
            }
            return ask(templates.computeIfAbsent(key, absent -> template(index)), index);
        });
        return new Evaluator(budget).answer(asks, this::name, new Progress(), (index, value) -> value);
    }

    private String name(int index) {
        return count == 1 ? "" : "at index " + index;
    }

    private <T> List<T> forEach(IntFunction<T> task) {
        return Parallel.map(count, index -> {
            try {
                return task.apply(index);
            } catch (Refusal refusal) {
                throw refusal.at(name(index));
            }
        });
    }

    private Tabulation table(int index) {
        Map<String, String> asked = new LinkedHashMap<>(options);
        columns.forEach((name, texts) -> asked.put(name, texts.get(index)));
        if (kind.usage().takes(QUANTITIES)) {
            asked.put(QUANTITIES, column);
        }
        return kind.request(new Options(asked));
    }

    private Tabulation single(Tabulation table) {
        List<String> varying = new ArrayList<>();
        Optional<Grid> grid = table instanceof ValueTable values
                ? Optional.of(values.grid())
                : table instanceof GroundTable ground ? Optional.of(ground.grid()) : Optional.empty();
        grid.ifPresent(own ->
                own.extents().keySet().stream().filter(own::sweeps).forEach(setting -> varying.add(setting.column())));
        if (table instanceof QuantityTable values && values.wanted(0).places().size() > 1) {
            values.places().keys().forEach(key -> varying.add(key.name()));
        }
        if (grid.isEmpty() || !varying.isEmpty()) {
            throw new Refusal(column + " has no single value here"
                    + (varying.isEmpty() ? "" : "; give one " + String.join(" and one ", varying)));
        }
        return table;
    }

    private Template template(int index) {
        ValueTable table = (ValueTable) single(table(index));
        Wanted wanted = table.wanted(0);
        return new Template(
                table.grid().specification(0), table.grid().point(0), wanted.at(List.copyOf(wanted.places())));
    }

    private Ask ask(Template template, int index) {
        Point point = template.point;
        Wanted wanted = template.wanted;
        for (Map.Entry<Setting, List<String>> own : quickColumns.entrySet()) {
            Setting setting = own.getKey();
            Value value = parse(setting, own.getValue().get(index));
            if (setting.scale().isPresent()) {
                point = new Point(point.model(), template.specification.temperature(setting, value));
            } else {
                wanted = wanted.at(List.of(wanted.places().get(0).with(setting, value)));
            }
        }
        return new Ask(point, wanted);
    }

    private static Value parse(Setting setting, String text) {
        try {
            return setting.parse(text);
        } catch (Refusal refusal) {
            throw refusal.at(setting.option().flag());
        }
    }
}
