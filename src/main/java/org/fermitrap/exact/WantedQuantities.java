package org.fermitrap.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Refusal;

/**
 * What is wanted at each point.
 *
 * @param routes those that may be used; the cheapest that fits the model is
 */
public record WantedQuantities(List<Quantity> quantities, int digits, Set<Route> routes) {
    public WantedQuantities {
        Limits.requireDigits(digits);
        quantities = List.copyOf(quantities);
        routes = Set.copyOf(routes);
    }

    /** By any route. */
    public static WantedQuantities of(List<Quantity> quantities, int digits) {
        return new WantedQuantities(quantities, digits, EnumSet.allOf(Route.class));
    }

    /** Refuses a model for which a quantity has no meaning, or which the only route cannot treat. */
    public void require(Model model) {
        if (routes.size() == 1) {
            routes.iterator().next().require(model);
        }
        if (needsSaddle() && !model.isFermi()) {
            throw new Refusal("mu, F0 and Ugc are defined for fermions only").onCommandLine("drop them from -q");
        }
        if (needsSaddle()
                && model.spectrum().levelCount() != Spectrum.ENDLESS
                && model.species().stream()
                        .anyMatch(species -> species.gas().filling().level()
                                == model.spectrum().levelCount())) {
            throw new Refusal("a full band has no finite mu, and so no F0 or Ugc").onCommandLine("drop them from -q");
        }
        if (wants(Quantity.R2)) {
            RingSizes.require(model, "r2");
        }
        if (needsWinding()) {
            Winding.require(model);
        }
        if (needsRings(model)) {
            RingRoute.require(routes, needsWinding() ? "the winding" : "r2 in this trap");
        }
        if (wants(Quantity.MU)) {
            model.gasOfEach("mu");
        }
        if (wants(Quantity.K) || wants(Quantity.V)) {
            model.spectrum().kineticShare();
        }
    }

    /** As {@link #require(Model)}, and refuses what has no value at its temperature. */
    public void require(Point point) {
        require(point.model());
        if (point.bath().isZero() && (wants(Quantity.R2) || needsWinding())) {
            throw RingSizes.atZeroTemperature();
        }
    }

    boolean needsWinding() {
        return wants(Quantity.W2) || wants(Quantity.SUPERFLUID);
    }

    boolean needsRings(Model model) {
        return needsWinding() || (wants(Quantity.R2) && !(model.spectrum() instanceof HarmonicTrap));
    }

    boolean needsSaddle() {
        for (Quantity quantity : quantities) {
            if (quantity.isGrandCanonical()) {
                return true;
            }
        }
        return false;
    }

    boolean needsLogarithm() {
        for (Quantity quantity : quantities) {
            if (quantity.needsLogarithm()) {
                return true;
            }
        }
        return false;
    }

    /** The most moments that a quantity needs, or −1 if none needs a canonical sum. */
    int moments() {
        int most = -1;
        for (Quantity quantity : quantities) {
            most = Math.max(most, quantity.moments());
        }
        return most;
    }

    boolean wants(Quantity quantity) {
        return quantities.contains(quantity);
    }
}
