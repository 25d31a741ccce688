package org.fermitrap;

import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.request.Setting;
import org.jspecify.annotations.Nullable;

/** Identical particles in a harmonic trap. Immutable: each {@code with} method gives a changed copy. */
public final class Trap {
    private final Request request;
    private final Model model;

    /** After a change of this argument. */
    private Trap(String argument, Request request) {
        this.request = request;
        model = Request.naming(argument, request.specification()::model);
    }

    /** Spin-polarised fermions in three dimensions, with Ω = 1 and no pair force. */
    public static Trap fermions(long particles) {
        return new Trap("particles", Request.EMPTY.with("particles", Setting.PARTICLES, particles));
    }

    /** As {@link #fermions}, for bosons. */
    public static Trap bosons(long particles) {
        return fermions(particles).withExchangeWeight("1");
    }

    private Trap with(String argument, Setting setting, String text) {
        return new Trap(argument, request.with(argument, setting, text));
    }

    private Trap with(String argument, Setting setting, long number) {
        return new Trap(argument, request.with(argument, setting, number));
    }

    /** With these fixed numbers of particles, of species that do not exchange, in place of its own. */
    public Trap withPopulations(long... populations) {
        return new Trap("populations", request.withPopulations(populations));
    }

    /** With the weight ξ of one exchange, from −1 (fermions) through 0 (Boltzmann) to 1 (bosons). */
    public Trap withExchangeWeight(String xi) {
        return with("xi", Setting.XI, xi);
    }

    /** In 1 to 6 dimensions. */
    public Trap withDimensions(int dimensions) {
        return with("dimensions", Setting.DIMENSIONS, dimensions);
    }

    /** With this many spin states; the number of particles is the total over them. */
    public Trap withSpinStates(int spinStates) {
        return with("spinStates", Setting.SPIN_STATES, spinStates);
    }

    /** With the trap frequency Ω, such as {@code "2.5"} or {@code "3meV"}. Energies come back in its unit. */
    public Trap withOmega(String omega) {
        return new Trap("omega", request.without(Setting.SPRING_CONSTANT).with("omega", Setting.OMEGA, omega));
    }

    /** With Ω = √(k/m). Bare numbers are then Hartree atomic units, and energies come back in hartree. */
    public Trap withSpringConstant(String k, String mass) {
        return new Trap(
                "k",
                request.without(Setting.OMEGA)
                        .with("k", Setting.SPRING_CONSTANT, k)
                        .with("mass", Setting.MASS, mass));
    }

    /** With a factor on the frequency of each axis, such as {@code "1,1,0.1"}. Set the dimensions first. */
    public Trap withAspect(String aspect) {
        return with("aspect", Setting.ASPECT, aspect);
    }

    /** With this mass, such as {@code "2"} or {@code "4.0026Da"}. At a given Ω it changes only lengths. */
    public Trap withMass(String mass) {
        return with("mass", Setting.MASS, mass);
    }

    /** With lengths in this unit, such as {@code "angstrom"}, in place of bohr. Ω must already have a unit. */
    public Trap withLengthUnit(String unit) {
        return with("unit", Setting.LENGTH_UNIT, unit);
    }

    /** With energies in this unit, such as {@code "hartree"}. Ω must already have a unit. */
    public Trap withEnergyUnit(String unit) {
        return with("unit", Setting.ENERGY_UNIT, unit);
    }

    /** With the pair coupling κ = ω²/Ω². A positive one repels, and Nκ must be below 1. */
    public Trap withCoupling(String kappa) {
        return with("kappa", Setting.COUPLING, kappa);
    }

    /** Without the factor that moves the centre of mass from the frequency w to Ω. */
    public Trap withoutCentreOfMass() {
        return with("", Setting.NO_CENTRE_OF_MASS, 1);
    }

    /** As a primitive path integral with this many time slices. */
    public Trap withBeads(int beads) {
        return withBeads(beads, Action.PRIMITIVE.label());
    }

    /** As a path integral with the action {@code "primitive"}, {@code "takahashi-imada"} or {@code "suzuki-chin"}. */
    public Trap withBeads(int beads, String action) {
        return new Trap("beads", request.with("beads", Setting.BEADS, beads).with("action", Setting.ACTION, action));
    }

    /** Accepting work that is estimated at over ten minutes. */
    public Trap withoutTimeLimit() {
        return new Trap("", request.withoutTimeLimit());
    }

    Model model() {
        return model;
    }

    Request request() {
        return request;
    }

    /** Equal if it has the same settings, however they were written. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trap that && request.canonical().equals(that.request.canonical());
    }

    @Override
    public int hashCode() {
        return request.canonical().hashCode();
    }

    @Override
    public String toString() {
        return "Trap" + request.specification();
    }
}
