package org.fermitrap.exact.shape;

import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.model.Model;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * Where a distribution is taken, in the trap's unit of length.
 *
 * @param radial whether the centre is a radius, and not a position on the first axis
 * @param width 0 for a point. A shell is cut at r = 0.
 */
public record Bin(boolean radial, Rational centre, Rational width) {
    public Bin {
        if (radial && centre.signum() < 0) {
            throw new Refusal("a radius must not be negative").onCommandLine("use --x for a position on an axis");
        }
    }

    public boolean isPoint() {
        return width.signum() == 0;
    }

    /** The edge nearer to the origin, on the positive side of it. */
    public Rational from() {
        Rational edge = centre.abs().minus(width.over(Rational.of(2)));
        return radial && edge.signum() < 0 ? Rational.ZERO : edge;
    }

    public Rational to() {
        return centre.abs().plus(width.over(Rational.of(2)));
    }

    /** The radius or position, with its bin if there is one, in a trap's unit of length. */
    public static Bin of(Place place, Model model) {
        boolean radial = place.find(Setting.RADIUS).isPresent();
        if (radial == place.find(Setting.POSITION).isPresent()) {
            throw new Refusal(radial ? "both r and x are given; keep one" : "nothing gives r or x");
        }
        if (radial && !model.isRoundTrap()) {
            throw new Refusal("a trap with an aspect has no profile in r alone").onCommandLine("use --x");
        }
        Optional<Rational> width = length(place, Setting.BIN_WIDTH, model);
        if (width.isPresent() && width.get().signum() <= 0) {
            throw new Refusal("the width of a bin must be positive");
        }
        Setting coordinate = radial ? Setting.RADIUS : Setting.POSITION;
        Rational centre = length(place, coordinate, model).orElseThrow();
        if (place.find(Setting.BIN_WIDTH)
                        .filter(given -> given.unit().isEmpty())
                        .isPresent()
                && place.find(coordinate)
                        .flatMap(Value::unit)
                        .filter(unit -> !Optional.of(unit.inAtomicUnits())
                                .equals(model.trap().lengthScale().bohrs()))
                        .isPresent()) {
            throw new Refusal(coordinate.column() + " has a unit and the width of its bin has none; give it one");
        }
        return new Bin(radial, centre, width.orElse(Rational.ZERO));
    }

    private static Optional<Rational> length(Place place, Setting coordinate, Model model) {
        Optional<Value> value = place.find(coordinate);
        if (value.flatMap(Value::unit).isEmpty()) {
            return value.map(Value::number);
        }
        Rational bohrs = model.trap()
                .lengthScale()
                .bohrs()
                .orElseThrow(() -> new Refusal(coordinate.column()
                        + " has a unit and omega has none; give both a unit, with a mass, or neither"));
        return value.map(length -> length.inAtomicUnits().over(bohrs));
    }
}
