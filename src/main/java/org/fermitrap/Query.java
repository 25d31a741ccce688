package org.fermitrap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Ask;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.input.text.ArrayColumn;
import org.fermitrap.model.Model;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One value to compute: a quantity of a system at a temperature. Any quantity of the tables can be asked for so, with
 * {@link Fermitrap#value} or, many at a time, {@link Fermitrap#values}. Immutable.
 */
public final class Query {
    private final Quantity quantity;
    private final Request request;
    private final Temperature temperature;
    private final Place place;

    private Query(Quantity quantity, Request request, Temperature temperature, Place place) {
        this.quantity = quantity;
        this.request = request;
        this.temperature = Objects.requireNonNull(temperature);
        this.place = place;
    }

    private static Quantity named(String name) {
        return Quantity.find(name)
                .orElseThrow(() -> new Refusal("quantity: " + Refusal.quote(name) + " is not known; use one of "
                        + String.join(", ", Quantity.columns())));
    }

    /** The quantity is named as its column is, such as {@code "U"} or {@code "occupation"}. */
    public static Query of(String quantity, Trap trap, Temperature temperature) {
        return new Query(named(quantity), trap.request(), temperature, Place.NONE);
    }

    /** The same in a box, or on listed levels. */
    public static Query of(String quantity, Gas gas, Temperature temperature) {
        return new Query(named(quantity), gas.request(), temperature, Place.NONE);
    }

    /** With a coordinate that the quantity has, such as {@code at("level", "3")} or {@code at("r", "2angstrom")}. */
    public Query at(String coordinate, String value) {
        List<Setting> own = quantity.coordinates();
        Setting setting = own.stream()
                .filter(one -> one.column().equals(coordinate))
                .findFirst()
                .orElseThrow(() -> new Refusal("coordinate: " + quantity.column() + " has no "
                        + Refusal.quote(coordinate)
                        + (own.isEmpty()
                                ? ""
                                : "; it has "
                                        + own.stream().map(Setting::column).collect(Collectors.joining(", ")))));
        return new Query(
                quantity,
                request,
                temperature,
                place.with(setting, Request.naming(coordinate, () -> setting.parse(value))));
    }

    /** The same from a double, which counts as its shortest decimal. */
    public Query at(String coordinate, double value) {
        return at(coordinate, ArrayColumn.shortest(value));
    }

    /** The shortest time limit of any query holds for all together. */
    static List<BigDecimal> values(List<Query> queries, int digits) {
        Limits.requireDigits(digits);
        IntFunction<String> name = index -> queries.size() == 1 ? "" : "at index " + index;
        IdentityHashMap<Request, Model> models = new IdentityHashMap<>();
        Budget budget = Budget.UNLIMITED;
        List<Ask> asks = new ArrayList<>();
        for (Query query : queries) {
            asks.add(Request.naming(
                    name.apply(asks.size()),
                    () -> Ask.of(
                            query.request.at(
                                    models.computeIfAbsent(
                                            query.request,
                                            own -> own.specification().model()),
                                    query.temperature),
                            query.quantity,
                            query.place,
                            digits)));
            budget = query.request.budget().seconds() < budget.seconds() ? query.request.budget() : budget;
        }
        return new Evaluator(budget)
                .answer(
                        asks,
                        name,
                        new Progress(),
                        (index, value) ->
                                Request.naming(name.apply(index), () -> Fermitrap.toBigDecimal(Decimal.parse(value))));
    }

    private List<Object> identity() {
        return List.of(quantity, request.canonical(), temperature, place);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return quantity.column() + (place.equals(Place.NONE) ? "" : place) + " of " + request.specification() + " at "
                + temperature;
    }
}
