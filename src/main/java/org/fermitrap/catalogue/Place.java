package org.fermitrap.catalogue;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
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

    /** This place at each value of one more coordinate. They are made on demand, since there may be a million. */
    public List<Place> along(Setting coordinate, Axis values) {
        return new AbstractList<>() {
            @Override
            public Place get(int index) {
                return with(coordinate, values.value(index));
            }

            @Override
            public int size() {
                return values.size();
            }
        };
    }

    /** Without the coordinates that mean nothing to an observable. */
    public Place of(Quantity observable) {
        Map<Setting, Value> own = new HashMap<>(coordinates);
        own.keySet().retainAll(observable.coordinates());
        return own.isEmpty() ? NONE : new Place(own);
    }

    public Place with(Setting coordinate, Value value) {
        Map<Setting, Value> more = new HashMap<>(coordinates);
        more.put(coordinate, value);
        return new Place(more);
    }

    /** With the coordinates of another too. */
    public Place with(Place other) {
        Map<Setting, Value> more = new HashMap<>(coordinates);
        more.putAll(other.coordinates);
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

    @Override
    public String toString() {
        return new TreeMap<>(coordinates)
                .entrySet().stream()
                        .map(entry -> entry.getKey().describe(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
