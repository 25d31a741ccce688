package org.fermitrap.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;

/** The table of {@code cycles}. */
final class CycleTable extends IndexedTable {
    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Tabulate the chance that a given particle is in an exchange cycle of each length.",
            Setting.OF_POINT,
            List.of(Setting.LENGTH.option(), Option.DIGITS),
            List.of("cycles -n 8 --statistics bose --beta 1", "cycles -n 33 --rs 1 --theta 0.5 --lengths 1..4"));

    private final Optional<Axis> lengths;
    private final int digits;

    CycleTable(Options options) {
        super(options);
        lengths = options.optional(Setting.LENGTH.option(), Setting.LENGTH.syntax()::parse);
        digits = options.digits();
        grid.corners().forEach(Quantity.CYCLE::require);
        Axis.requireCount(rowCount());
    }

    @Override
    double rowCount() {
        return lengths.isPresent()
                ? (double) grid.size() * lengths.get().size()
                : grid.pointsPerParticleCount()
                        * IntStream.range(0, grid.particleCounts())
                                .mapToDouble(n -> (double) grid.particles(n))
                                .sum();
    }

    @Override
    List<Quantity> observables() {
        return List.of(Quantity.CYCLE);
    }

    @Override
    Setting coordinate() {
        return Setting.LENGTH;
    }

    @Override
    List<Place> places(int point) {
        return placesOf(lengths.orElseGet(
                () -> Axis.of("1.." + grid.model(point).populations().largest())));
    }

    @Override
    int digits() {
        return digits;
    }
}
