package org.fermitrap;

import java.util.function.Supplier;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Refusal;

/** Identical particles in a harmonic trap. Immutable: each {@code with} method gives a changed copy. */
public final class Trap {
    private static final Budget TEN_MINUTES = new Budget(Budget.STANDARD.seconds(), "use withoutTimeLimit()");

    private final Specification specification;
    private final Budget budget;
    private final Model model;

    private Trap(Specification specification, Budget budget) {
        this.specification = specification;
        this.budget = budget;
        model = specification.model();
    }

    /** A refusal gains the name of the argument that is to blame. */
    private static <T> T naming(String argument, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw refusal.at(argument);
        }
    }

    /** Spin-polarised fermions in three dimensions, with Ω = 1 and no pair force. */
    public static Trap fermions(long particles) {
        return naming(
                "particles",
                () -> new Trap(Specification.DEFAULTS.with(Setting.PARTICLES, Value.of(particles)), TEN_MINUTES));
    }

    /** As {@link #fermions}, for bosons. */
    public static Trap bosons(long particles) {
        return fermions(particles).withExchangeWeight("1");
    }

    private Trap with(String argument, Setting setting, String text) {
        return with(argument, setting, () -> setting.parse(text));
    }

    private Trap with(String argument, Setting setting, Supplier<Value> value) {
        return naming(argument, () -> new Trap(specification.with(setting, value.get()), budget));
    }

    /** With the weight ξ of one exchange, from −1 (fermions) through 0 (Boltzmann) to 1 (bosons). */
    public Trap withExchangeWeight(String xi) {
        return with("xi", Setting.XI, xi);
    }

    /** In 1 to 6 dimensions. */
    public Trap withDimensions(int dimensions) {
        return with("dimensions", Setting.DIMENSIONS, () -> Value.of(dimensions));
    }

    /** With this many spin states; the number of particles is the total over them. */
    public Trap withSpinStates(int spinStates) {
        return with("spinStates", Setting.SPIN_STATES, () -> Value.of(spinStates));
    }

    /** With the trap frequency Ω, such as {@code "2.5"} or {@code "3meV"}. Energies come back in its unit. */
    public Trap withOmega(String omega) {
        return with("omega", Setting.OMEGA, omega);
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
        return new Trap(specification.with(Setting.NO_CENTRE_OF_MASS, Value.of(1)), budget);
    }

    /** As a primitive path integral with this many time slices. */
    public Trap withBeads(int beads) {
        return with("beads", Setting.BEADS, () -> Value.of(beads));
    }

    /** Accepting work that is estimated at over ten minutes. */
    public Trap withoutTimeLimit() {
        return new Trap(specification, Budget.UNLIMITED);
    }

    Model model() {
        return model;
    }

    Budget budget() {
        return budget;
    }

    Point at(Temperature temperature) {
        return naming("temperature", () -> specification.at(temperature.setting(), temperature.value()));
    }

    @Override
    public String toString() {
        return "Trap" + specification;
    }
}
