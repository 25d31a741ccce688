package org.fermitrap;

import java.util.Objects;
import org.fermitrap.model.Bath;

/** A temperature, in one of four forms. It carries a unit exactly if the trap frequency does. Immutable. */
public final class Temperature {
    private final Bath.Scale scale;
    private final String value;

    private Temperature(Bath.Scale scale, String value) {
        this.scale = scale;
        this.value = Objects.requireNonNull(value);
    }

    /** The inverse temperature β, such as {@code "3"} or {@code "0.4/meV"}. */
    public static Temperature beta(String beta) {
        return new Temperature(Bath.Scale.BETA, beta);
    }

    /** The temperature T, such as {@code "0.5"} or {@code "30K"}; {@code "0"} is the ground state. */
    public static Temperature of(String temperature) {
        return new Temperature(Bath.Scale.TEMPERATURE, temperature);
    }

    /** The scaled temperature t = T/(w·N^(1/d)). */
    public static Temperature scaled(String t) {
        return new Temperature(Bath.Scale.SCALED, t);
    }

    /** The temperature at which e^(−βw) is {@code b}. */
    public static Temperature boltzmannFactor(String b) {
        return new Temperature(Bath.Scale.BOLTZMANN_FACTOR, b);
    }

    String option() {
        return scale.option();
    }

    String value() {
        return value;
    }

    @Override
    public String toString() {
        return scale.column() + " = " + value;
    }
}
