package org.fermitrap.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Lag;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.output.Column;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.request.Value;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Recent;
import org.fermitrap.work.Refusal;

/** The table of {@code correlations}. */
final class CorrelationTable {
    private static final List<String> METHODS = List.of("auto", "recurrence", "projection");
    private static final Option METHOD = Option.of("method", "METHOD", "auto", String.join(", ", METHODS));
    private static final List<String> COLUMNS = Quantity.columnsOf("correlations");
    private static final Option QUANTITIES = Option.quantities(COLUMNS, "")
            .withHelp("From " + String.join(", ", COLUMNS)
                    + "; by default structure in a box, and autocorrelation in a trap");

    private static final int FIRST_SHELLS = 10;
    private static final int MOST_STEPS = 20;

    static final Usage USAGE = new Usage(
                    "-n N --beta BETA [OPTIONS]",
                    "Tabulate S(q), F(q, tau) and the static response of a box, or the "
                            + "autocorrelation of a path in a trap.",
                    Setting.OF_POINT,
                    List.of(
                            Setting.SHELL.option(),
                            Setting.WAVE.option(),
                            Setting.LAG.option(),
                            QUANTITIES,
                            METHOD,
                            Option.DIGITS),
                    List.of(
                            "correlations -n 33+33 --rs 2 --theta 0.5 -q structure,response",
                            "correlations -n 14 --rs 1 --theta 1 --shell 1..4 --lag 0..1:21 -q itcf --plot itcf.png",
                            "correlations -n 4 --beta 2 --beads 16"))
            .refusing(EnumSet.of(Setting.ENERGIES, Setting.ACTION));

    private CorrelationTable() {}

    static Tabulation of(Options options) {
        Grid grid = Grid.ofPoints(options);
        List<Point> corners = grid.corners();
        boolean box = corners.get(0).model().isBox();
        List<Quantity> quantities = options.has(QUANTITIES)
                ? Quantity.chosen(options, QUANTITIES, "correlations")
                : List.of(box ? Quantity.STRUCTURE : Quantity.AUTOCORRELATION);
        Wanted wanted = Wanted.of(quantities, options.digits()).by(Routing.routes(options.choice(METHOD, METHODS)));
        corners.forEach(wanted::require);
        boolean lagged = quantities.stream().anyMatch(quantity -> quantity.dependsOn(Setting.LAG));
        List<Place> lags = lagged ? lags(options, corners) : List.of(Place.NONE);
        if (!box) {
            return new QuantityTable(
                    grid,
                    wanted,
                    Places.along(grid, Setting.LAG, Column.of(Setting.LAG.column()), lags, wanted.digits()));
        }
        Map<Integer, List<Place>> byDimensions = new HashMap<>();
        for (Value dimensions : all(options.values(Setting.DIMENSIONS))) {
            List<Place> waves = waves(options, (int) dimensions.whole());
            Axis.requireCount((double) waves.size() * lags.size());
            byDimensions.put(
                    (int) dimensions.whole(),
                    waves.stream()
                            .flatMap(wave -> lags.stream().map(lag -> lag.with(wave)))
                            .toList());
        }
        List<Column> keys = new ArrayList<>(
                List.of(Column.of(Setting.SHELL.column()), grid.lengthColumn(Setting.WAVE_NUMBER.column(), -1)));
        if (lagged) {
            keys.add(Column.of(Setting.LAG.column()));
        }
        int most = byDimensions.values().stream().mapToInt(List::size).max().orElseThrow();
        Recent<Map.Entry<Model, Wave>, String> numbers = new Recent<>(2 * Parallel.cores());
        return new QuantityTable(
                grid,
                wanted,
                new Places(
                        keys,
                        List.of(),
                        point -> Objects.requireNonNull(
                                byDimensions.get(grid.model(point).dimensions())),
                        (model, place) -> {
                            Wave wave = Wave.of(place, model.dimensions());
                            List<String> cells = new ArrayList<>(List.of(
                                    Long.toString(wave.shell()),
                                    numbers.get(Map.entry(model, wave), key -> number(wave, model, wanted.digits()))));
                            place.find(Setting.LAG)
                                    .ifPresent(lag -> cells.add(Grid.print(Setting.LAG, lag, wanted.digits())));
                            return cells;
                        },
                        most,
                        (double) most * grid.size()));
    }

    /** A wave number holds a power of π, and so is never a tie. */
    private static String number(Wave wave, Model model, int digits) {
        return Rounding.ofIrrational(bits -> wave.number(model, bits), digits).toString();
    }

    private static List<Value> all(Axis axis) {
        return IntStream.range(0, axis.size()).mapToObj(axis::value).toList();
    }

    /** A range passes over the shells that have no vector. */
    private static List<Place> waves(Options options, int dimensions) {
        Option option = Setting.SHELL.option();
        if (options.has(Setting.WAVE.option())) {
            if (options.has(option)) {
                throw new Refusal("--shell and --wave both give the waves; give one");
            }
            Place wave = Place.of(Setting.WAVE, options.parsed(Setting.WAVE.option(), Setting.WAVE::parse));
            Wave.of(wave, dimensions);
            return List.of(wave);
        }
        Stream<Long> shells = options.has(option)
                ? options.parsed(option, text -> listed(text, dimensions)).stream()
                : Stream.iterate(1L, shell -> shell + 1)
                        .filter(shell -> Vectors.exist(dimensions, shell))
                        .limit(FIRST_SHELLS);
        return shells.map(shell -> Place.of(Setting.SHELL, Value.of(shell))).toList();
    }

    private static List<Long> listed(String text, int dimensions) {
        List<Long> shells = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            List<Value> asked = all(Setting.SHELL.syntax().parse(item));
            List<Long> found = asked.stream()
                    .map(Value::whole)
                    .filter(shell -> Vectors.exist(dimensions, shell))
                    .toList();
            if (found.isEmpty()) {
                throw Wave.noSuchShell(item.strip(), dimensions);
            }
            shells.addAll(found);
            Axis.requireCount(shells.size());
        }
        return shells;
    }

    /** The points of a range are rounded to six digits, so with beads each stands for the slice that rounds to it. */
    private static List<Place> lags(Options options, List<Point> corners) {
        long slices = corners.get(0).model().hasBeads()
                ? all(options.values(Setting.BEADS)).stream()
                        .map(beads -> beads.number().numerator())
                        .reduce(BigInteger::gcd)
                        .orElseThrow()
                        .longValueExact()
                : 0;
        Option option = Setting.LAG.option().withFallback(slices == 0 ? "0..1:11" : wholeSlices(slices));
        List<Place> lags = new ArrayList<>();
        for (String item : options.text(option).split(",", -1)) {
            for (Value lag :
                    all(options.parsed(option, text -> Setting.LAG.syntax().parse(item)))) {
                boolean rounded = slices > 0 && item.contains("..");
                lags.add(Place.of(
                        Setting.LAG,
                        rounded
                                ? Value.of(Lag.nearestSlice(
                                        lag.number(), lag.number().times(Rational.of(5, 1_000_000)), slices))
                                : lag));
                Lag.of(lags.get(lags.size() - 1), slices);
            }
            Axis.requireCount(lags.size());
        }
        return lags;
    }

    private static String wholeSlices(long slices) {
        long steps = Math.min(slices, MOST_STEPS);
        return LongStream.rangeClosed(0, steps)
                .mapToObj(step -> step * slices / steps + "/" + slices)
                .collect(Collectors.joining(","));
    }

    /** A quantity of a box is drawn against the lag if that varies, with a curve for each shell, and else against q. */
    static List<Panel> plot(Table table, Quantity quantity) {
        String shell = Setting.SHELL.column();
        String q = Setting.WAVE_NUMBER.column();
        String lag = Setting.LAG.column();
        List<String> values = List.of(quantity.column());
        boolean lagged = quantity.dependsOn(Setting.LAG);
        if (lagged && TablePlot.varies(table, table.names().indexOf(lag))) {
            return TablePlot.curves(table.withoutKeys(List.of(q)), lag, values);
        }
        boolean shells = TablePlot.varies(table, table.names().indexOf(shell));
        Table shown = table.withoutKeys(List.of(shells ? shell : q, lagged ? "" : lag));
        return TablePlot.linearCurves(shown, shells ? q : TablePlot.abscissa(shown), values);
    }
}
