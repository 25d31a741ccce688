package org.fermitrap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The thermodynamics of one system at one temperature, each value correctly rounded.
 *
 * <p>A value is computed when it is first asked for, and then kept. So one that does not exist, such as the entropy
 * where Z is negative, is refused without spoiling the others.
 */
public final class Thermodynamics {
    private final Map<Quantity, Lazy<BigDecimal>> values = new ConcurrentHashMap<>();
    private final Point point;
    private final Evaluator evaluator;

    private final Request request;
    private final Temperature temperature;
    private final int digits;

    Thermodynamics(Request request, Temperature temperature, int digits) {
        this.request = request;
        this.temperature = temperature;
        this.digits = digits;
        point = request.at(temperature);
        Limits.requireDigits(digits);
        evaluator = new Evaluator(request.budget());
    }

    private BigDecimal get(Quantity quantity) {
        return values.computeIfAbsent(
                        quantity,
                        key -> new Lazy<>(
                                () -> Fermitrap.toBigDecimal(evaluator.value(point, key, Place.NONE, digits))))
                .get();
    }

    /** ln Z, which is not finite at T = 0. */
    public BigDecimal logPartitionFunction() {
        return get(Quantity.LN_Z);
    }

    /** Z, if its exponent is within ±10⁹. It can be negative for −1 &lt; ξ &lt; 0. */
    public BigDecimal partitionFunction() {
        return get(Quantity.Z);
    }

    /** F = −ln Z/β. */
    public BigDecimal freeEnergy() {
        return get(Quantity.F);
    }

    /** U = −∂ ln Z/∂β; with beads, the mean of the thermodynamic estimator. */
    public BigDecimal energy() {
        return get(Quantity.U);
    }

    /** S = ln Z + βU. */
    public BigDecimal entropy() {
        return get(Quantity.S);
    }

    /** C = β²·∂² ln Z/∂β². */
    public BigDecimal heatCapacity() {
        return get(Quantity.C);
    }

    /** The steepest-descent μ of fermions. */
    public BigDecimal chemicalPotential() {
        return get(Quantity.MU);
    }

    /** The steepest-descent free energy F0 of fermions. */
    public BigDecimal steepestDescentFreeEnergy() {
        return get(Quantity.F0);
    }

    /** The grand-canonical Σ ε·n of fermions, which is not their energy. */
    public BigDecimal grandCanonicalEnergy() {
        return get(Quantity.UGC);
    }

    /** The mean of the thermodynamic estimator of the kinetic energy. */
    public BigDecimal kineticEnergy() {
        return get(Quantity.K);
    }

    /** The mean of the thermodynamic estimator of the potential energy. */
    public BigDecimal potentialEnergy() {
        return get(Quantity.V);
    }

    /** The mean square distance of a particle from the centre of a trap. */
    public BigDecimal meanSquareRadius() {
        return get(Quantity.R2);
    }

    /** The mean square winding number of all paths in a box, summed over the axes. */
    public BigDecimal meanSquareWinding() {
        return get(Quantity.W2);
    }

    /** The superfluid fraction mL²⟨W²⟩/(dβN) in a box. Fermions may give less than 0. */
    public BigDecimal superfluidFraction() {
        return get(Quantity.SUPERFLUID);
    }

    private List<Object> identity() {
        return List.of(request.specification().withDefaults(), temperature, digits);
    }

    /** Equal if it is for an equal system and temperature, to as many digits. Nothing is computed for this. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Thermodynamics that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** What it is for. It holds no value, since one can take minutes. */
    @Override
    public String toString() {
        return "Thermodynamics" + request.specification() + " at " + temperature + ", to " + digits + " digits";
    }
}
