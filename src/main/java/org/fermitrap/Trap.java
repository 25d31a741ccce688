package org.fermitrap;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.Grid;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Refusal;

/** Identical particles in a harmonic trap. Immutable: each {@code with} method gives a changed copy. */
public final class Trap {
    private final Map<String, String> options;
    private final Budget budget;
    private final Model model;

    private Trap(Map<String, String> options, Budget budget) {
        this.options = Map.copyOf(options);
        this.budget = budget;
        model = single(Grid.ofModels(new Options(options))).model(0);
    }

    private static Grid single(Grid grid) {
        if (grid.size() != 1) {
            throw new Refusal("the Java API takes single numbers, not lists or ranges; loop over the values");
        }
        return grid;
    }

    /** Spin-polarised fermions in three dimensions, with Ω = 1 and no pair force. */
    public static Trap fermions(long particles) {
        return new Trap(Map.of("particles", Long.toString(particles), "xi", "-1"), Budget.STANDARD);
    }

    /** As {@link #fermions}, for bosons. */
    public static Trap bosons(long particles) {
        return fermions(particles).withExchangeWeight("1");
    }

    private Map<String, String> optionsWith(String name, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        return changed;
    }

    private Trap with(String name, String value) {
        return new Trap(optionsWith(name, value), budget);
    }

    /** With the weight ξ of one exchange, from −1 (fermions) through 0 (Boltzmann) to 1 (bosons). */
    public Trap withExchangeWeight(String xi) {
        return with("xi", xi);
    }

    /** In 1 to 6 dimensions. */
    public Trap withDimensions(int dimensions) {
        return with("dim", Integer.toString(dimensions));
    }

    /** With this many spin states; the number of particles is the total over them. */
    public Trap withSpinStates(int spinStates) {
        return with("spin-states", Integer.toString(spinStates));
    }

    /** With the trap frequency Ω, such as {@code "2.5"} or {@code "3meV"}. Energies come back in its unit. */
    public Trap withOmega(String omega) {
        return with("omega", omega);
    }

    /** With energies in this unit, such as {@code "hartree"}. Ω must already have a unit. */
    public Trap withEnergyUnit(String unit) {
        return with("energy-unit", unit);
    }

    /** With the pair coupling κ = ω²/Ω². A positive one repels, and Nκ must be below 1. */
    public Trap withCoupling(String kappa) {
        return with("coupling", kappa);
    }

    /** Without the factor that moves the centre of mass from the frequency w to Ω. */
    public Trap withoutCentreOfMass() {
        return with("no-com", "true");
    }

    /** As a primitive path integral with this many time slices. */
    public Trap withBeads(int beads) {
        return with("beads", Integer.toString(beads));
    }

    /** Accepting work that is estimated at over ten minutes, as {@code --force} does. */
    public Trap withoutTimeLimit() {
        return new Trap(options, Budget.UNLIMITED);
    }

    Model model() {
        return model;
    }

    Budget budget() {
        return budget;
    }

    Point at(Temperature temperature) {
        return single(Grid.ofPoints(new Options(optionsWith(temperature.option(), temperature.value()))))
                .point(0);
    }

    @Override
    public String toString() {
        return "Trap" + new TreeMap<>(options);
    }
}
