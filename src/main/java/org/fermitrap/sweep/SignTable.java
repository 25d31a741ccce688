package org.fermitrap.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.textbook.HardwareRun;
import org.fermitrap.textbook.MantissaSearch;
import org.fermitrap.textbook.SurvivingDigits;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** The table of {@code sign}: the certified sign, and what the textbook recurrence really does. */
public final class SignTable implements ValueTable {
    static final String SIGN = "sign";
    static final String DIGITS_AT_RISK = "digits_at_risk";
    static final String DOUBLE_DIGITS = "double_digits";
    static final String BITS_NEEDED = "bits_needed";
    private static final List<String> CERTIFIED = List.of(SIGN, DIGITS_AT_RISK, "sample_factor");
    private static final List<String> ALL = Stream.concat(
                    CERTIFIED.stream(), Stream.of("U", "double_U", DOUBLE_DIGITS, "float_digits", BITS_NEEDED))
            .toList();
    private static final int MOST_MAP_TICKS = 80;

    private static final Option QUANTITIES = Option.quantities(ALL, String.join(",", ALL));
    private static final Option TARGET =
            Option.of("target-digits", "DIGITS", "10", "The digits of U that the recurrence should give");
    private static final Option TERMS =
            Option.flag("terms", "List the terms and partial sums of the last step instead");
    private static final Option FRONTIER = Option.flag(
            "frontier", "Give instead, for each N, the temperature below which float, double and quad lose the target");

    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Diagnose the sign problem: the mean sign, and what the textbook recurrence really gives.",
            Setting.OF_POINT,
            List.of(QUANTITIES, TARGET, TERMS, FRONTIER, Option.DIGITS),
            List.of(
                    "sign -n 10 --beta 1,3 --digits 6",
                    "sign -n 10 --beta 3 --terms",
                    "sign -n 5,10,20 --frontier --target-digits 5"));

    private final Grid grid;
    private final List<String> quantities;
    private final int target;
    private final int digits;

    private SignTable(Options options) {
        grid = Grid.ofPoints(options);
        quantities = Quantity.chosenColumns(options, QUANTITIES, ALL);
        target = targetDigits(options);
        digits = options.digits();
        grid.corners().forEach(Quantity.SIGN::require);
    }

    /** The table that the options ask for: this one, the terms, or the frontier. */
    public static Tabulation of(Options options) {
        boolean terms = options.flag(TERMS);
        boolean frontier = options.flag(FRONTIER);
        if (terms && frontier) {
            throw new Refusal("--terms and --frontier are different tables; give one");
        }
        return terms ? new TermTable(options) : frontier ? new FrontierTable(options) : new SignTable(options);
    }

    static int targetDigits(Options options) {
        return options.integer(TARGET, 1, Limits.DIGITS);
    }

    /** Computes U to enough digits that the recurrence in doubles can be measured against it. */
    static Plan<List<Decimal>> referenceEnergy(Evaluator evaluator, Point point, int target) {
        return evaluator.plan(point, Wanted.of(List.of(Quantity.U), Math.min(Limits.DIGITS, Math.max(20, target + 4))));
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public Wanted wanted(int point) {
        return Wanted.of(List.of(Quantity.SIGN), digits);
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        Evaluator evaluator = new Evaluator(job.budget());
        Table table = sink.table(
                grid,
                quantities.stream()
                        .map(name -> grid.column(name, name.endsWith("U")))
                        .toList(),
                0,
                grid.size() * Row.bytes(100 + 4.0 * digits),
                job,
                quantities.contains(BITS_NEEDED)
                        ? "leave out bits_needed, as in -q sign,U,double_digits"
                        : Budget.ASK_FOR_LESS,
                row -> plan(row, evaluator, routing, job.budget()).map(List::of));
        return table.withNotes(SignAdvice.of(table, target));
    }

    private Plan<Row> plan(int row, Evaluator evaluator, Routing routing, Budget budget) {
        Point point = grid.point(row);
        List<String> key = grid.key(row, digits);
        Plan<MeanSign.Values> sign =
                routing.choose(key, EnumSet.allOf(Route.class), routes -> MeanSign.plan(point, digits, routes, budget));
        Plan<List<Decimal>> energy = evaluator.plan(point, Wanted.of(List.of(Quantity.U), digits));
        Plan<List<Decimal>> referenceEnergy = referenceEnergy(evaluator, point, target);
        Cost cost = sign.cost();
        if (!CERTIFIED.containsAll(quantities)) {
            cost = cost.then(energy.cost())
                    .then(referenceEnergy.cost())
                    .then(new Cost(2 * HardwareRun.seconds(point), 0));
        }
        return new Plan<>(
                sign.method(),
                quantities.contains(BITS_NEEDED) ? cost.then(MantissaSearch.cost(point, target)) : cost,
                () -> {
                    Lazy<MeanSign.Values> values = new Lazy<>(sign::run);
                    SurvivingDigits measured = new SurvivingDigits(
                            point, () -> referenceEnergy.run().get(0).toBigDecimal());

                    List<String> cells = new ArrayList<>(key);
                    for (String name : quantities) {
                        cells.add(
                                switch (name) {
                                    case SIGN -> values.get().sign().toString();
                                    case DIGITS_AT_RISK ->
                                        values.get().digitsAtRisk().toString();
                                    case "sample_factor" ->
                                        values.get().sampleFactor().toString();
                                    case "U" -> energy.run().get(0).toString();
                                    case "double_U" ->
                                        print(measured.doubleRun().energy());
                                    case DOUBLE_DIGITS -> Integer.toString(measured.inDouble());
                                    case BITS_NEEDED ->
                                        Integer.toString(new MantissaSearch(point, measured.exactEnergy())
                                                .bitsNeeded(target, measured::doubleRun));
                                    default -> Integer.toString(measured.inFloat());
                                });
                    }
                    return Row.of(cells);
                });
    }

    /** Double.toString changed its digits in Java 19, which a golden file would notice. */
    private static String print(double value) {
        return Double.isFinite(value) ? Decimal.of(new BigDecimal(value), 17).toString() : Double.toString(value);
    }

    @Override
    public List<Panel> plot(Table table) {
        List<Panel> panels = new ArrayList<>();
        if (grid.particleCounts() > 1
                && grid.temperatureCount() > 1
                && table.keyColumns() == 2
                && quantities.contains(DOUBLE_DIGITS)) {
            panels.add(survivingDigits(table));
        }
        panels.addAll(TablePlot.curves(
                table, TablePlot.abscissa(table), List.of(quantities.contains(SIGN) ? SIGN : quantities.get(0))));
        return panels;
    }

    private Panel survivingDigits(Table table) {
        int width = grid.temperatureCount();
        List<Integer> xs = TablePlot.thinned(IntStream.range(0, width).boxed().toList(), MOST_MAP_TICKS);
        List<Integer> ys = TablePlot.thinned(
                IntStream.range(0, grid.particleCounts()).boxed().toList(), MOST_MAP_TICKS);
        List<String> survivors = table.cells(DOUBLE_DIGITS);
        return new Panel.HeatMap(
                "Digits of U that survive the recurrence in doubles",
                table.columns().get(1).axisLabel(),
                xs.stream()
                        .map(x ->
                                TablePlot.shortened(table.rows().get(x).cells().get(1), 3))
                        .toList(),
                "N",
                ys.stream().map(y -> table.rows().get(y * width).cells().get(0)).toList(),
                xs.stream()
                        .map(x -> ys.stream()
                                .map(y -> Double.valueOf(survivors.get(y * width + x)))
                                .toList())
                        .toList(),
                16);
    }
}
