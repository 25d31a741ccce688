package org.fermitrap.sweep;

import java.util.List;
import java.util.Optional;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Wanted;
import org.fermitrap.output.Column;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;

/** The table of {@code cycles}. */
final class CycleTable {
    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Tabulate the chance that a given particle is in an exchange cycle of each length.",
            Setting.OF_POINT,
            List.of(Setting.LENGTH.option(), Option.DIGITS),
            List.of("cycles -n 8 --statistics bose --beta 1", "cycles -n 33 --rs 1 --theta 0.5 --lengths 1..4"));

    private CycleTable() {}

    static Tabulation of(Options options) {
        Grid grid = Grid.ofPoints(options);
        Optional<Axis> lengths = options.optional(Setting.LENGTH.option(), Setting.LENGTH.syntax()::parse);
        Wanted wanted = Wanted.of(List.of(Quantity.CYCLE), options.digits());
        grid.corners().forEach(wanted::require);
        List<Place> all =
                Place.NONE.along(Setting.LENGTH, lengths.orElseGet(() -> Axis.of("1.." + grid.mostParticles())));
        Places given = Places.along(grid, Setting.LENGTH, Column.of(Setting.LENGTH.column()), all, wanted.digits());
        return new QuantityTable(
                grid,
                wanted,
                lengths.isPresent()
                        ? given
                        : new Places(
                                given.keys(),
                                List.of(),
                                point -> all.subList(
                                        0, (int) grid.model(point).populations().largest()),
                                given.cells(),
                                all.size(),
                                grid.totalParticles()));
    }
}
