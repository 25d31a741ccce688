package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.word.ShortDecimals;
import org.fermitrap.arith.word.WordRounding;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.WantedQuantities;
import org.fermitrap.exact.polynomial.WordSweep;
import org.fermitrap.exact.route.Route;
import org.fermitrap.output.Row;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;

/** The rows of a long sweep of {@code thermo}, each from a first try on machine words where that decides it. */
final class WordRows {
    /** The points that go through each loop together; their balls stay in the nearest caches. */
    private static final int TOGETHER = 256;

    private static final int MOST_IN_TASK = 8192;
    private static final char[] COMMA = {','};
    private static final char[] METHOD = ("," + Route.POLYNOMIAL.label()).toCharArray();

    private final Grid grid;
    private final ThermoPlanner planner;
    private final WantedQuantities wanted;

    /** One model, with the text of its key before and after the temperature. */
    private record Prepared(WordSweep sweep, String before, String after) {}

    WordRows(Grid grid, ThermoPlanner planner, WantedQuantities wanted) {
        this.grid = grid;
        this.planner = planner;
        this.wanted = wanted;
    }

    /** Empty for a row that will probably need balls. */
    Optional<Cost> cost(int row) {
        return reaches(row) ? plan(row).map(Plan::cost) : Optional.empty();
    }

    private boolean reaches(int row) {
        return WordSweep.reaches(grid.point(row), wanted.quantities(), wanted.digits());
    }

    /** For the model of this row. */
    private Optional<Plan<WordSweep>> plan(int row) {
        int middle = grid.middleRow(row);
        return planner.planOnWords(grid.point(middle), grid.temperature(middle).number(), wanted);
    }

    /** Whether the mean row takes less than it could in balls, however they shared their work. */
    boolean isUnbeaten() {
        Cost never = new Cost(Double.POSITIVE_INFINITY, 0);
        return Cost.ofTasks(grid.size(), row -> cost(row).orElse(never)).seconds()
                < grid.size() * ThermoPlanner.UNBEATEN_SECONDS;
    }

    /** Hands over all rows in their order. Those left undecided come from {@code inBalls}. */
    void run(IntFunction<Row> inBalls, Consumer<List<Row>> ready) {
        int stride = grid.modelsPerParticleCount();
        int points = grid.pointsPerParticleCount();
        for (int start = 0; start < grid.size(); start += points) {
            int first = start;
            List<Optional<Prepared>> models = new ArrayList<>();
            for (int row = first; row < first + stride; row++) {
                models.add(prepare(row));
            }
            // A row in balls is a task of its own, so that it holds up no other.
            boolean allOnWords =
                    !models.contains(Optional.<Prepared>empty()) && reaches(first) && reaches(first + points - 1);
            int length = !allOnWords ? 1 : Math.min(TOGETHER * stride, MOST_IN_TASK);
            Parallel.inOrder(
                    (points - 1) / length + 1,
                    task -> rows(first + task * length, Math.min(length, points - task * length), models, inBalls),
                    ready);
        }
    }

    private Optional<Prepared> prepare(int row) {
        Optional<Plan<WordSweep>> plan = plan(row);
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        List<String> key = grid.key(row, wanted.digits());
        key.set(1, "");
        return Optional.of(
                new Prepared(plan.get().run(), key.get(0) + ",", String.join(",", key.subList(1, key.size()))));
    }

    private List<Row> rows(int first, int count, List<Optional<Prepared>> models, IntFunction<Row> inBalls) {
        Row[] rows = new Row[count];
        int stride = models.size();
        for (int offset = 0; offset < Math.min(count, stride); offset++) {
            Optional<Prepared> model = models.get((first + offset) % stride);
            if (model.isPresent()) {
                ShortDecimals temperatures = grid.temperatures(first + offset, (count - offset - 1) / stride + 1);
                print(model.get(), temperatures, model.get().sweep().round(temperatures), rows, offset, stride);
            }
        }
        return completed(rows, first, inBalls);
    }

    private static void print(
            Prepared model,
            ShortDecimals temperatures,
            List<WordRounding> columns,
            Row[] rows,
            int offset,
            int stride) {
        char[] before = model.before().toCharArray();
        char[] after = model.after().toCharArray();
        NumberText line = new NumberText();
        for (int point = 0, row = offset; row < rows.length; point++, row += stride) {
            line.append(before);
            temperatures.print(point, line);
            line.append(after);
            boolean decided = true;
            for (int column = 0; column < columns.size(); column++) {
                line.append(COMMA);
                decided &= columns.get(column).print(point, line);
            }
            line.append(METHOD);
            String text = line.take();
            if (decided) {
                rows[row] = Row.ofPlainCsv(text);
            }
        }
    }

    private static List<Row> completed(Row[] rows, int first, IntFunction<Row> inBalls) {
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] == null) {
                rows[row] = inBalls.apply(first + row);
            }
        }
        return Arrays.asList(rows);
    }
}
