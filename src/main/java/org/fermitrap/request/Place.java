package org.fermitrap.request;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Model;
import org.fermitrap.work.Refusal;

/** Which of the many values of an observable is meant at a point: that of a level, say, or of a length. */
public record Place(Map<Setting, Value> coordinates) {
    /** For an observable that has one value. */
    public static final Place NONE = new Place(Map.of());

    public Place {
        coordinates.forEach((setting, value) -> setting.syntax().check(value));
        coordinates = Map.copyOf(coordinates);
    }

    public static Place of(Setting coordinate, Value value) {
        return new Place(Map.of(coordinate, value));
    }

    /** Without the coordinates that mean nothing to an observable. */
    public Place of(Observable observable) {
        Map<Setting, Value> own = new HashMap<>(coordinates);
        own.keySet().retainAll(observable.coordinates());
        return own.isEmpty() ? NONE : new Place(own);
    }

    public Place with(Setting coordinate, Value value) {
        Map<Setting, Value> more = new HashMap<>(coordinates);
        more.put(coordinate, value);
        return new Place(more);
    }

    public Optional<Value> find(Setting coordinate) {
        return Optional.ofNullable(coordinates.get(coordinate));
    }

    /** A level or a length. */
    public long whole(Setting coordinate) {
        return find(coordinate)
                .orElseThrow(() -> new Refusal("nothing gives the " + coordinate.column()))
                .whole();
    }

    /** The radius or position, with its bin if there is one, in a trap's unit of length. */
    public Bin bin(Model model) {
        boolean radial = coordinates.containsKey(Setting.RADIUS);
        if (radial == coordinates.containsKey(Setting.POSITION)) {
            throw new Refusal(radial ? "both r and x are given; keep one" : "nothing gives r or x");
        }
        Optional<Rational> width = length(Setting.BIN_WIDTH, model);
        if (width.isPresent() && width.get().signum() <= 0) {
            throw new Refusal("the width of a bin must be positive");
        }
        Setting coordinate = radial ? Setting.RADIUS : Setting.POSITION;
        Rational centre = length(coordinate, model).orElseThrow();
        if (find(Setting.BIN_WIDTH).filter(given -> given.unit().isEmpty()).isPresent()
                && find(coordinate)
                        .flatMap(Value::unit)
                        .filter(unit -> !Optional.of(unit.inAtomicUnits())
                                .equals(model.trap().lengthScale().bohrs()))
                        .isPresent()) {
            throw new Refusal(coordinate.column() + " has a unit and the width of its bin has none; give it one");
        }
        return new Bin(radial, centre, width.orElse(Rational.ZERO));
    }

    private Optional<Rational> length(Setting coordinate, Model model) {
        Optional<Value> value = find(coordinate);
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

    @Override
    public String toString() {
        return new TreeMap<>(coordinates)
                .entrySet().stream()
                        .map(entry -> entry.getKey().describe(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
