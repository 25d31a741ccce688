package org.fermitrap.exact.shape;

import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.model.Model;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * Where a distribution is taken, in the model's unit of length.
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

    /** The mean over it of a distribution that is even, from how much of that lies beyond each radius. */
    public Ball meanOf(Function<Rational, Ball> beyond, int dimensions, Ball unitBall, int bits) {
        // A bin from −a to b holds half of the weight within a, and half of that within b.
        Ball inner = from().signum() >= 0
                ? beyond.apply(from())
                : beyond.apply(Rational.ZERO).shift(1).minus(beyond.apply(from().abs()), bits);
        Ball volume = Ball.of(to(), bits)
                .pow(dimensions, bits)
                .minus(Ball.of(from(), bits).pow(dimensions, bits), bits)
                .times(unitBall, bits);
        return inner.minus(beyond.apply(to()), bits).over(volume, bits);
    }

    /** The radius or position, with its bin if there is one, in the model's unit of length. */
    public static Bin of(Place place, Model model) {
        boolean radial = place.find(Setting.RADIUS).isPresent();
        if (radial == place.find(Setting.POSITION).isPresent()) {
            throw new Refusal(radial ? "both r and x are given; keep one" : "nothing gives r or x");
        }
        if (!radial && model.isBox()) {
            throw new Refusal("in a box a pair has only its distance r, and no position x").onCommandLine("use --r");
        }
        if (radial && model.isTrap() && !model.isRoundTrap()) {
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
                        .filter(unit -> !Optional.of(unit.inAtomicUnits()).equals(model.bohrs()))
                        .isPresent()) {
            throw new Refusal(coordinate.column() + " has a unit and the width of its bin has none; give it one");
        }
        Bin bin = new Bin(radial, centre, width.orElse(Rational.ZERO));
        if (model.isBox()) {
            bin.requireWithinHalf(model);
        }
        return bin;
    }

    /** Where r_s gives the side, nobody can type its half exactly, so that may be rounded up in the sixth digit. */
    private void requireWithinHalf(Model model) {
        Ball half = model.side(2 * Long.SIZE).shift(-1);
        Rational least = model.box().size().byDensity() ? to().times(Rational.of(99_999, 100_000)) : to();
        if (Ball.of(least, 2 * Long.SIZE).minus(half, 2 * Long.SIZE).certainSign() > 0) {
            throw new Refusal((isPoint() ? "r = " : "the bin that ends at r = ") + to().toDecimalString(6)
                    + " is past half the side of the box, " + Decimal.of(half.midpointDecimal(), 7)
                    + "; a sphere that wide would meet its own image");
        }
    }

    private static Optional<Rational> length(Place place, Setting coordinate, Model model) {
        Optional<Value> value = place.find(coordinate);
        if (value.flatMap(Value::unit).isEmpty()) {
            return value.map(Value::number);
        }
        Rational bohrs = model.bohrs()
                .orElseThrow(() -> new Refusal(coordinate.column()
                        + " has a unit and omega has none; give both a unit, with a mass, or neither"));
        return value.map(length -> length.inAtomicUnits().over(bohrs));
    }
}
