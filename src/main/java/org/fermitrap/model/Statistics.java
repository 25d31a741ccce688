package org.fermitrap.model;

import java.util.Locale;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** The three named values of the exchange weight ξ. */
public enum Statistics {
    FERMI(-1),
    BOSE(1),
    BOLTZMANN(0);

    private final int weight;

    Statistics(int weight) {
        this.weight = weight;
    }

    public Rational xi() {
        return Rational.of(weight);
    }

    public static Statistics parse(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "fermi", "fermion", "fermions", "fermi-dirac" -> FERMI;
            case "bose", "boson", "bosons", "bose-einstein" -> BOSE;
            case "boltzmann", "boltzmannons" -> BOLTZMANN;
            default -> throw new Refusal(Refusal.quote(name) + " is no statistics; use fermi, bose or boltzmann");
        };
    }
}
