package org.fermitrap.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Options;
import org.fermitrap.textbook.HardwareRun;
import org.fermitrap.textbook.SoftwareRun;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;

/**
 * The table of {@code sign --frontier}: the temperature below which float, double and quad lose the target.
 *
 * <p>A format also fails in a very hot gas, where Z overflows, and rounding is luck near either edge. So the frontier
 * is the cold end of the longest stretch of temperatures that pass, narrowed to three digits.
 */
final class FrontierTable implements Tabulation {
    private static final int STEPS_PER_DECADE = 12;
    private static final MathContext PRINTED = new MathContext(3);
    private static final List<String> FORMATS = List.of("T_float", "T_double", "T_quad");
    /** Z overflows a quad after about this many particles, which ends a run. */
    private static final long QUAD_PARTICLES = 3000;

    private final Grid grid;
    private final int target;

    FrontierTable(Options options) {
        grid = Grid.ofModels(options);
        target = SignTable.targetDigits(options);
        grid.cornerModels()
                .forEach(model ->
                        Quantity.SIGN.require(at(model, temperatures(model).get(0))));
    }

    /** Lists the temperatures to scan from hot to cold, just inside the limits on βw. */
    private static List<BigDecimal> temperatures(Model model) {
        BigDecimal w = model.quantum(Long.SIZE)
                .midpointDecimal()
                .multiply(model.spectrum().roughScale().round(3));
        return IntStream.range(1, 10 * STEPS_PER_DECADE)
                .mapToObj(i ->
                        w.multiply(new BigDecimal(StrictMath.pow(10, 6 - (double) i / STEPS_PER_DECADE)), PRINTED))
                .filter(temperature -> model.spectrum()
                        .coldness()
                        .allows(Point.betaW(
                                model,
                                new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.of(temperature)))))
                .toList();
    }

    private static Point at(Model model, BigDecimal temperature) {
        return new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.of(temperature)));
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        Evaluator evaluator = new Evaluator(job.budget());
        Table table = sink.table(
                grid,
                FORMATS.stream().map(name -> grid.column(name, true)).toList(),
                0,
                0,
                job,
                Budget.ASK_FOR_LESS,
                row -> new Plan<>("", cost(grid.model(row), evaluator), () -> {
                    List<String> cells = grid.key(row, 1);
                    cells.addAll(frontiers(grid.model(row), evaluator));
                    return List.of(Row.of(cells));
                }));
        return table.withNotes(List.of(
                "Below each temperature that format gives fewer than " + target
                        + " digits of U from the textbook recurrence.",
                "Infinity: it falls short at every temperature, for want of digits "
                        + "or because Z leaves its range. 0: at none."));
    }

    private Cost cost(Model model, Evaluator evaluator) {
        List<BigDecimal> temperatures = temperatures(model);
        Point middle = at(model, temperatures.get(temperatures.size() / 2));
        double shorter =
                Math.min(1, (double) QUAD_PARTICLES / model.populations().largest());
        double runs = 2 * HardwareRun.seconds(middle)
                + shorter * shorter * SoftwareRun.seconds(middle, SoftwareRun.QUAD_BITS) / 2;
        Cost exact = SignTable.referenceEnergy(evaluator, middle, target).cost();
        return new Cost((runs + exact.seconds()) * temperatures.size(), exact.bytes());
    }

    private List<String> frontiers(Model model, Evaluator evaluator) {
        Map<BigDecimal, BigDecimal> exact = new ConcurrentHashMap<>();
        List<String> cells = new ArrayList<>();
        for (int bits : new int[] {HardwareRun.FLOAT_BITS, HardwareRun.DOUBLE_BITS, SoftwareRun.QUAD_BITS}) {
            Predicate<BigDecimal> passes = temperature -> target <= bits * Math.log10(2)
                    && run(at(model, temperature), bits)
                            .map(energy -> Agreement.wholeDigits(
                                            energy,
                                            exact.computeIfAbsent(
                                                    temperature,
                                                    t -> SignTable.referenceEnergy(evaluator, at(model, t), target)
                                                            .run()
                                                            .get(0)
                                                            .toBigDecimal()),
                                            target)
                                    >= target)
                            .orElse(false);
            cells.add(frontier(temperatures(model), passes));
        }
        return cells;
    }

    private static Optional<BigDecimal> run(Point point, int bits) {
        return bits == SoftwareRun.QUAD_BITS
                ? new SoftwareRun(point, bits).energy(SoftwareRun.QUAD_EXPONENT)
                : HardwareRun.of(point, bits == HardwareRun.FLOAT_BITS).finiteEnergy();
    }

    private static String frontier(List<BigDecimal> temperatures, Predicate<BigDecimal> passes) {
        List<Boolean> passed = Parallel.map(temperatures.size(), i -> passes.test(temperatures.get(i)));
        int longest = 0;
        int end = -1;
        for (int i = 0, run = 0; i < passed.size(); i++) {
            run = passed.get(i) ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                end = i;
            }
        }
        if (end < 0 || end == passed.size() - 1) {
            return end < 0 ? "Infinity" : "0";
        }
        BigDecimal passing = temperatures.get(end);
        BigDecimal failing = temperatures.get(end + 1);
        while (true) {
            BigDecimal middle = passing.add(failing).divide(BigDecimal.valueOf(2), PRINTED);
            if (middle.compareTo(passing) >= 0 || middle.compareTo(failing) <= 0) {
                return Decimal.of(passing, PRINTED.getPrecision()).toString();
            }
            if (passes.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
    }

    @Override
    public List<Panel> plot(Table table) {
        List<String> finite = FORMATS.stream()
                .filter(name -> table.cells(name).stream().anyMatch(cell -> !cell.equals("Infinity")))
                .toList();
        return TablePlot.curves(table, "N", finite.isEmpty() ? FORMATS : finite);
    }
}
