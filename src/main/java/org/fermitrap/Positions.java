package org.fermitrap;

import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.catalogue.Place;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where a density or a pair distribution is wanted. The text is a list or a range, as on the command line: {@code
 * "0.5,1"}, {@code "0..4:41"} or {@code "2angstrom"}. Immutable.
 */
public final class Positions {
    private final List<Place> places;

    private Positions(List<Place> places) {
        this.places = places;
    }

    private static Positions of(String argument, Setting coordinate, String text) {
        Axis axis = Request.naming(argument, () -> coordinate.syntax().parse(text.strip()));
        return new Positions(IntStream.range(0, axis.size())
                .mapToObj(i -> Place.of(coordinate, axis.value(i)))
                .toList());
    }

    /** Distances from the centre, or between two particles. Values are then per volume. */
    public static Positions radii(String radii) {
        return of("radii", Setting.RADIUS, radii);
    }

    /** Positions on the first axis, with the other axes summed over. Values are then per length. */
    public static Positions alongX(String positions) {
        return of("positions", Setting.POSITION, positions);
    }

    /** As the centres of bins of this width. Each value is then the mean over its bin, as a histogram holds it. */
    public Positions inBins(String width) {
        Value value = Request.naming("width", () -> Setting.BIN_WIDTH.parse(width));
        return new Positions(places.stream()
                .map(place -> place.with(Setting.BIN_WIDTH, value))
                .toList());
    }

    List<Place> places() {
        return places;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Positions that && places.equals(that.places);
    }

    @Override
    public int hashCode() {
        return places.hashCode();
    }

    @Override
    public String toString() {
        return "Positions" + places;
    }
}
