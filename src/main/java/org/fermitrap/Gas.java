package org.fermitrap;

import org.fermitrap.request.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Ideal particles in a periodic box, or on any listed levels. They are fermions unless another exchange weight is
 * given. Immutable: each {@code with} method gives a changed copy. Whether the whole makes sense is checked when it is
 * used.
 *
 * <p>In a box, bare numbers are Hartree atomic units, and energies come back in hartree. Several {@code populations}
 * are species that do not exchange.
 */
public final class Gas {
    private final Request request;

    private Gas(Request request) {
        this.request = request;
    }

    /** In a box of three dimensions with this side, such as {@code "7"} or {@code "2nm"}. */
    public static Gas inBox(String side, long... populations) {
        return new Gas(Request.EMPTY.withPopulations(populations).with("side", Setting.BOX, side));
    }

    /** In a box where each particle has a ball of radius {@code rs}, as the electron gas is given. */
    public static Gas atDensity(String rs, long... populations) {
        return new Gas(Request.EMPTY.withPopulations(populations).with("rs", Setting.RS, rs));
    }

    /** On these levels, each an energy with its states, such as {@code "-4,-2x4,0x6"}. */
    public static Gas onLevels(String energies, long... populations) {
        return new Gas(Request.EMPTY.withPopulations(populations).with("energies", Setting.ENERGIES, energies));
    }

    /** With the weight ξ of one exchange, from −1 (fermions) through 0 (Boltzmann) to 1 (bosons). */
    public Gas withExchangeWeight(String xi) {
        return new Gas(request.with("xi", Setting.XI, xi));
    }

    /** With this many spin states; each population is the total over them. */
    public Gas withSpinStates(int spinStates) {
        return new Gas(request.with("spinStates", Setting.SPIN_STATES, spinStates));
    }

    /** In a box of 1 to 6 dimensions. */
    public Gas withDimensions(int dimensions) {
        return new Gas(request.with("dimensions", Setting.DIMENSIONS, dimensions));
    }

    /** With this mass in a box, such as {@code "2"} or {@code "4.0026Da"}. */
    public Gas withMass(String mass) {
        return new Gas(request.with("mass", Setting.MASS, mass));
    }

    /** With this vector added to the integer vector n of each state of a box, such as {@code "1/4,1/4,0"}. */
    public Gas withTwist(String twist) {
        return new Gas(request.with("twist", Setting.TWIST, twist));
    }

    /** With only the states of a box that have |n|² ≤ {@code cutoff}, before the twist. */
    public Gas withCutoff(long cutoff) {
        return new Gas(request.with("cutoff", Setting.CUTOFF, cutoff));
    }

    /** With energies in this unit, such as {@code "Ry"}. */
    public Gas withEnergyUnit(String unit) {
        return new Gas(request.with("unit", Setting.ENERGY_UNIT, unit));
    }

    /** Accepting work that is estimated at over ten minutes. */
    public Gas withoutTimeLimit() {
        return new Gas(request.withoutTimeLimit());
    }

    Request request() {
        return request;
    }

    /** Equal if it has the same settings, however they were written. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gas that && request.canonical().equals(that.request.canonical());
    }

    @Override
    public int hashCode() {
        return request.canonical().hashCode();
    }

    @Override
    public String toString() {
        return "Gas" + request.specification();
    }
}
