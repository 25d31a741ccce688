package org.fermitrap.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Profile;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.output.Column;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Refusal;

/** The table of {@code profile}. */
final class ProfileTable {
    private static final Option QUANTITIES = Option.quantities(Quantity.columnsOf("profile"), "")
            .withHelp(
                    "From " + String.join(", ", Quantity.columnsOf("profile")) + "; by default density, or g in a box");

    static final Usage USAGE = new Usage(
                    "-n N --beta BETA [OPTIONS]",
                    "Tabulate the density in a trap, or the distribution of pairs in a trap or a box.",
                    Setting.OF_POINT,
                    List.of(
                            Setting.RADIUS.option(),
                            Setting.POSITION.option(),
                            Setting.BIN_WIDTH.option(),
                            QUANTITIES,
                            Option.DIGITS),
                    List.of(
                            "profile -n 10 --beta 3 -q density,pair --plot cloud.png",
                            "profile -n 32 --statistics bose --dim 2 --beta 6 --r 0.025..3.975:80 --bin-width 0.05",
                            "profile -n 33+33 --rs 2 --theta 0.5"))
            .refusing(EnumSet.of(Setting.ENERGIES, Setting.ACTION));

    private ProfileTable() {}

    static Tabulation of(Options options) {
        Grid grid = Grid.ofPoints(options);
        List<Point> corners = grid.corners();
        Model model = corners.get(0).model();
        List<Quantity> quantities = options.has(QUANTITIES)
                ? Quantity.chosen(options, QUANTITIES, "profile")
                : List.of(model.isBox() ? Quantity.G : Quantity.DENSITY);
        if (options.has(Setting.RADIUS.option()) && options.has(Setting.POSITION.option())) {
            throw new Refusal("--r and --x both give the positions; give one");
        }
        boolean round = model.isRoundTrap() || model.isBox();
        Setting coordinate = options.has(Setting.POSITION.option()) || !(round || options.has(Setting.RADIUS.option()))
                ? Setting.POSITION
                : Setting.RADIUS;
        corners.forEach(Wanted.of(quantities, 1)::require);
        Option option = coordinate.option();
        Axis axis = options.parsed(
                options.has(option)
                        ? option
                        : option.withFallback(
                                model.isBox()
                                        ? withinBox(corners, options)
                                        : covering(corners, quantities, coordinate)),
                coordinate.syntax()::parse);
        Place bin = options.optional(Setting.BIN_WIDTH.option(), Setting.BIN_WIDTH::parse)
                .map(width -> Place.of(Setting.BIN_WIDTH, width))
                .orElse(Place.NONE);
        corners.forEach(corner ->
                axis.corners().forEach(extreme -> Bin.of(bin.with(coordinate, extreme), corner.model())));
        int digits = options.digits();
        Column column = axis.unit()
                .map(own -> new Column(coordinate.column(), own.symbol(), ""))
                .orElseGet(() -> grid.lengthColumn(coordinate.column(), 1));
        return new QuantityTable(
                grid,
                Wanted.of(quantities, digits),
                Places.along(grid, coordinate, column, bin.along(coordinate, axis), digits));
    }

    /** The default radii run up to half the side of the smallest box. */
    private static String withinBox(List<Point> corners, Options options) {
        if (options.has(Setting.BIN_WIDTH.option())) {
            throw new Refusal("the bins of a box need their centres; give --r too");
        }
        BigDecimal side = corners.stream()
                .map(corner -> corner.model().side(Long.SIZE).midpointDecimal())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        BigDecimal half = side.divide(BigDecimal.valueOf(2), new MathContext(15));
        return "0.."
                + half.round(new MathContext(3, RoundingMode.DOWN))
                        .stripTrailingZeros()
                        .toPlainString() + ":41";
    }

    private static String covering(List<Point> corners, List<Quantity> quantities, Setting coordinate) {
        BigDecimal extent = quantities.stream()
                .flatMap(quantity -> corners.stream().map(corner -> Profile.extent(quantity, corner)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return (coordinate == Setting.RADIUS ? BigDecimal.ZERO : extent.negate()) + ".." + extent + ":41";
    }
}
