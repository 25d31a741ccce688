package org.fermitrap.sweep;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.ExactEnergy;
import org.fermitrap.model.Model;
import org.fermitrap.output.Column;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;

/** The table of {@code occupations}. */
final class OccupationTable {
    private static final List<String> METHODS = List.of("auto", "recurrence", "projection");
    private static final Option METHOD = Option.of("method", "METHOD", "auto", String.join(", ", METHODS));

    private static final Option QUANTITIES = Option.quantities(Quantity.columnsOf("occupations"), "occupation");

    static final Usage USAGE = new Usage(
                    "-n N --beta BETA [OPTIONS]",
                    "Tabulate the canonical mean occupation of one state of each level, or its variance.",
                    Setting.OF_POINT,
                    List.of(Setting.LEVEL.option(), QUANTITIES, METHOD, Option.DIGITS),
                    List.of("occupations -n 10 --beta 1", "occupations -n 1000000 --beta 0.5 --levels 170..190"))
            .refusing(EnumSet.range(Setting.COUPLING, Setting.ACTION));

    private OccupationTable() {}

    static Tabulation of(Options options) {
        Grid grid = Grid.ofPoints(options);
        long fewest = grid.cornerModels().stream()
                .mapToLong(model -> model.spectrum().levelCount())
                .min()
                .orElseThrow();
        Option option = Setting.LEVEL.option();
        Axis levels = options.parsed(
                fewest > 20 ? option : option.withFallback("0.." + (fewest - 1)), Setting.LEVEL.syntax()::parse);
        List<Quantity> quantities = options.has(QUANTITIES)
                ? Quantity.chosen(options, QUANTITIES, "occupations")
                : List.of(Quantity.OCCUPATION);
        Set<Route> routes = Routing.routes(options.choice(METHOD, METHODS));
        int digits = options.digits();
        return new QuantityTable(
                grid,
                Wanted.of(quantities, digits).by(routes),
                Places.along(
                                grid,
                                Setting.LEVEL,
                                Column.of(Setting.LEVEL.column()),
                                Place.NONE.along(Setting.LEVEL, levels),
                                digits)
                        .withDetails(
                                List.of(grid.column("energy", true), Column.of("degeneracy")),
                                (model, place) -> details(model, place, digits)));
    }

    private static List<String> details(Model model, Place place, int digits) {
        long level = place.whole(Setting.LEVEL);
        ExactEnergy energy = ExactEnergy.ofQuanta(
                model, model.spectrum().quanta(level).plus(model.spectrum().zeroPoint()));
        BigInteger states = model.shells()
                .states(level)
                .multiply(BigInteger.valueOf(model.populations().species()));
        return List.of(energy.print(digits), states.toString());
    }
}
