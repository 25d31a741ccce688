package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;

/** A table with a known truth, whose unknown columns have meaningless names. */
final class SimulatedTable {
    static final List<String> QUANTITIES = List.of("U", "U", "U/N", "F", "C", "S", "K", "lnZ", "C/N", "F/N");
    static final List<String> HARMLESS =
            List.of("acceptance", "steady acceptance", "seconds", "steps", "seeds", "residuals");
    private static final List<String> MODELS = List.of("--dim 3", "--dim 2", "--dim 1", "--statistics bose");
    private static final Map<String, Run> EXACT = new ConcurrentHashMap<>();
    private static final Map<List<String>, List<String>> COLUMNS = new ConcurrentHashMap<>();
    /** For two particles K and U/N are the same numbers. */
    private static final List<Integer> COUNTS = List.of(3, 4, 5, 6, 8, 10, 20, 40);

    private static final int BETAS = 30;

    final String model;
    /** The relative error bar of its results, or zero if they are printed to eight digits. */
    final double noise;
    /** The name of each column, with what it truly is. */
    final Map<String, String> truth = new LinkedHashMap<>();

    private double leastError = 0.01;
    private double errorSpan = 0.09;
    private final Random random;
    private final Run exact;
    private final List<Integer> rows;
    private final List<List<String>> columns = new ArrayList<>();

    /** Three to eight rows, of one N at rising beta or else of any points. */
    SimulatedTable(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        model = pick(MODELS);
        exact = EXACT.computeIfAbsent(
                model,
                key -> Run.of(
                        "thermo -n 3,4,5,6,8,10,20,40 --beta 0.2..4:30:log -q U,F,C,S,K,lnZ --format csv " + key));
        noise = random.nextBoolean() ? 0 : 0.0002 * Math.pow(10, random.nextDouble());
        int size = random.nextBoolean() ? 3 : 3 + random.nextInt(6);
        int first = BETAS * random.nextInt(COUNTS.size());
        rows = (random.nextInt(3) > 0 ? random.ints(first, first + BETAS) : random.ints(0, BETAS * COUNTS.size()))
                .distinct()
                .limit(size)
                .sorted()
                .boxed()
                .toList();
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private List<String> exact(String name) {
        return rows.stream()
                .map(COLUMNS.computeIfAbsent(List.of(model, name), key -> exact.column(name))::get)
                .toList();
    }

    private void add(String name, String meaning, List<String> cells) {
        truth.put(name.isEmpty() ? "x" + (char) ('a' + columns.size()) + "q" : name, meaning);
        columns.add(cells);
    }

    private List<String> cells(String format, IntToDoubleFunction value) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> String.format(Locale.ROOT, format, value.applyAsDouble(row)))
                .toList();
    }

    /** An empty name stands for a meaningless one. */
    SimulatedTable withPoint(String count, String beta) {
        add(count, "N", exact("N"));
        add(beta, "beta", exact("beta"));
        return this;
    }

    SimulatedTable withErrors(double least, double most) {
        leastError = least;
        errorSpan = most - least;
        return this;
    }

    /**
     * A wrong result is off by 1 to 10%, unless other errors are given: by one factor in all rows, or by another in
     * each.
     */
    SimulatedTable withResult(String name, String quantity, boolean wrong, String barName) {
        List<String> totals = exact(quantity.replace("/N", ""));
        List<String> counts = exact("N");
        IntToDoubleFunction right = row ->
                Double.parseDouble(totals.get(row)) / (quantity.endsWith("/N") ? Integer.parseInt(counts.get(row)) : 1);
        DoubleSupplier offset =
                () -> wrong ? (leastError + errorSpan * random.nextDouble()) * (random.nextBoolean() ? 1 : -1) : 0;
        double common = offset.getAsDouble();
        boolean alike = random.nextBoolean();
        add(
                name,
                quantity,
                cells(
                        "%.8g",
                        row -> right.applyAsDouble(row)
                                * (1 + (alike ? common : offset.getAsDouble()) + noise * random.nextGaussian())));
        if (noise > 0 && barName != null) {
            add(barName, "error", cells("%.3g", row -> noise * Math.abs(right.applyAsDouble(row))));
        }
        return this;
    }

    SimulatedTable withHarmless(String kind) {
        double level = random.nextDouble();
        List<String> counts = exact("N");
        add(
                "",
                kind,
                switch (kind) {
                    case "acceptance" -> cells("%.4f", row -> 0.15 + 0.7 * random.nextDouble());
                    case "steady acceptance" -> cells("%.3f", row -> 0.25 + 0.5 * level + 0.02 * random.nextGaussian());
                    case "seconds" ->
                        cells(
                                "%.2f",
                                row -> Math.pow(10, 3 * level - 1)
                                        * Integer.parseInt(counts.get(row))
                                        * Math.exp(0.3 * random.nextGaussian()));
                    case "steps" -> cells("%.0f", row -> Math.pow(10, 2 + (int) (5 * level)));
                    case "seeds" -> cells("%.0f", row -> level < 0.5 ? 42 + row : random.nextInt(100_000));
                    default -> cells("%.2e", row -> Math.pow(10, -3 - 9 * level - random.nextDouble()));
                });
        return this;
    }

    String text() {
        return String.join(",", truth.keySet()) + "\n"
                + IntStream.range(0, rows.size())
                        .mapToObj(row -> columns.stream()
                                .map(cells -> cells.get(row))
                                .collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining());
    }

    Run compare() {
        return Run.fed(text(), "compare - --format csv " + model);
    }
}
