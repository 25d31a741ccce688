package org.fermitrap.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/**
 * What is wanted at a point: each quantity at each place.
 *
 * @param places may be long, and made on demand
 * @param routes those that may be used; the cheapest that fits the model is
 */
public record Wanted(List<Quantity> quantities, List<Place> places, int digits, Set<Route> routes, Form form) {
    /** How the values are given. */
    public enum Form {
        CERTIFIED,
        /** Certified, but for U, which is a fraction. */
        FRACTION,
        /** From the solver, with no certificate. */
        DOUBLES
    }

    public Wanted {
        Limits.requireDigits(digits);
    }

    /** Quantities that have no coordinate, by any route. */
    public static Wanted of(List<Quantity> quantities, int digits) {
        return new Wanted(quantities, List.of(Place.NONE), digits, EnumSet.allOf(Route.class), Form.CERTIFIED);
    }

    public Wanted at(List<Place> others) {
        return new Wanted(quantities, others, digits, routes, form);
    }

    public Wanted by(Set<Route> others) {
        return new Wanted(quantities, places, digits, others, form);
    }

    public Wanted only(List<Quantity> some) {
        return new Wanted(some, places, digits, routes, form);
    }

    public Wanted in(Form other) {
        return new Wanted(quantities, places, digits, routes, other);
    }

    /** Whether all are quantities of {@code thermo}. Those of one request are either all so, or none is. */
    public boolean isThermal() {
        return quantities.get(0).isThermal();
    }

    /** About the bytes of the values at one point as text, in their rows. */
    public double bytes() {
        return places.size() * (140 + quantities.size() * (digits + 8.0));
    }

    /** Refuses a point where a quantity does not exist, or which the allowed routes cannot treat. */
    public void require(Point point) {
        if (routes.size() == 1) {
            routes.iterator().next().require(point.model());
        }
        for (Quantity quantity : quantities) {
            quantity.require(point);
            if (needsRings(quantity, point.model()) && !routes.contains(Route.RECURRENCE)) {
                throw new Refusal(quantity.column()
                                + " is here a sum over exchange cycles, which only the recurrence has")
                        .onCommandLine("drop --method");
            }
        }
    }

    private static boolean needsRings(Quantity quantity, Model model) {
        return switch (quantity.source()) {
            case WINDINGS, CYCLES, PATH -> true;
            case PROFILES -> !model.isBox();
            case EXTENT -> !model.isRoundTrap();
            case WEIGHT, MEAN, SPREAD, SADDLE_POINT, OCCUPATIONS, SIGNS, COULOMB, WAVES -> false;
        };
    }

    boolean needsRings(Model model) {
        return any(quantity -> needsRings(quantity, model));
    }

    boolean needsCoulomb() {
        return any(quantity -> quantity.source() == Source.COULOMB);
    }

    boolean needsSaddle() {
        return any(quantity -> quantity.source() == Source.SADDLE_POINT);
    }

    boolean needsLogarithm() {
        return any(Quantity::needsLogarithm);
    }

    private boolean any(Predicate<Quantity> test) {
        for (Quantity quantity : quantities) {
            if (test.test(quantity)) {
                return true;
            }
        }
        return false;
    }

    /** The most moments that a quantity needs, or −1 if none needs a canonical sum. */
    int moments() {
        int most = -1;
        for (Quantity quantity : quantities) {
            most = Math.max(most, quantity.source().moments());
        }
        return most;
    }

    public boolean wants(Quantity quantity) {
        return quantities.contains(quantity);
    }

    /** The levels or the lengths of the places. */
    List<Long> wholes(Setting coordinate) {
        return places.stream().map(place -> place.whole(coordinate)).toList();
    }
}
