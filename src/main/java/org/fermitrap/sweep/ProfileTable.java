package org.fermitrap.sweep;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Profile;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Point;
import org.fermitrap.model.Unit;
import org.fermitrap.model.spectrum.HarmonicTrap;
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
import org.fermitrap.work.Refusal;

/** The table of {@code profile}. */
final class ProfileTable extends IndexedTable {
    private static final Option QUANTITIES = Option.quantities(Quantity.columnsOf("profile"), "density");

    static final Usage USAGE = new Usage(
                    "-n N --beta BETA [OPTIONS]",
                    "Tabulate the density in a trap, or the distribution of the vector between two particles.",
                    Setting.OF_POINT,
                    List.of(
                            Setting.RADIUS.option(),
                            Setting.POSITION.option(),
                            Setting.BIN_WIDTH.option(),
                            QUANTITIES,
                            Option.DIGITS),
                    List.of(
                            "profile -n 10 --beta 3 -q density,pair --plot cloud.png",
                            "profile -n 32 --statistics bose --dim 2 --beta 6 --r 0.025..3.975:80 --bin-width 0.05"))
            .refusing(EnumSet.of(
                    Setting.BOX,
                    Setting.RS,
                    Setting.TWIST,
                    Setting.CUTOFF,
                    Setting.THETA,
                    Setting.ENERGIES,
                    Setting.ACTION));

    private final List<Quantity> observables;
    private final Setting coordinate;
    private final Optional<Unit> unit;
    private final List<Place> places;
    private final int digits;

    ProfileTable(Options options) {
        super(options);
        observables =
                options.has(QUANTITIES) ? Quantity.chosen(options, QUANTITIES, "profile") : List.of(Quantity.DENSITY);
        if (options.has(Setting.RADIUS.option()) && options.has(Setting.POSITION.option())) {
            throw new Refusal("--r and --x both give the positions; give one");
        }
        List<Point> corners = grid.corners();
        boolean round = corners.get(0).model().spectrum() instanceof HarmonicTrap;
        coordinate = options.has(Setting.POSITION.option()) || !(round || options.has(Setting.RADIUS.option()))
                ? Setting.POSITION
                : Setting.RADIUS;
        corners.forEach(Wanted.of(observables, 1)::require);
        Option option = coordinate.option();
        Axis axis = options.parsed(
                options.has(option) ? option : option.withFallback(covering(corners)), coordinate.syntax()::parse);
        Axis.requireCount((double) grid.size() * axis.size());
        unit = axis.unit();
        Optional<Value> width = options.optional(Setting.BIN_WIDTH.option(), Setting.BIN_WIDTH::parse);
        places = placesOf(axis).stream()
                .map(place ->
                        width.map(value -> place.with(Setting.BIN_WIDTH, value)).orElse(place))
                .toList();
        places.forEach(place -> Bin.of(place, corners.get(0).model()));
        digits = options.digits();
    }

    private String covering(List<Point> corners) {
        BigDecimal extent = observables.stream()
                .flatMap(quantity -> corners.stream().map(corner -> Profile.extent(quantity, corner)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return (coordinate == Setting.RADIUS ? BigDecimal.ZERO : extent.negate()) + ".." + extent + ":41";
    }

    @Override
    List<Quantity> observables() {
        return observables;
    }

    @Override
    Setting coordinate() {
        return coordinate;
    }

    @Override
    List<Place> places(int point) {
        return places;
    }

    @Override
    double rowCount() {
        return (double) grid.size() * places.size();
    }

    @Override
    int digits() {
        return digits;
    }

    @Override
    Column coordinateColumn() {
        return unit.map(own -> new Column(coordinate.column(), own.symbol(), ""))
                .orElseGet(() -> grid.lengthColumn(coordinate.column(), 1));
    }

    /** With several dimensions in one table, no one unit fits the column. */
    @Override
    Column column(Quantity observable) {
        return coordinate == Setting.RADIUS && grid.sweeps(Setting.DIMENSIONS)
                ? Column.of(observable.column())
                : grid.lengthColumn(
                        observable.column(), observable.dimension().lengthPower(grid.model(0), places.get(0)));
    }

    /** On a logarithmic axis the far tail would flatten the cloud. */
    @Override
    public List<Panel> plot(Table table) {
        return places.size() == 1
                ? super.plot(table)
                : TablePlot.linearCurves(
                        table,
                        coordinate.column(),
                        observables.stream().map(Quantity::column).toList());
    }
}
