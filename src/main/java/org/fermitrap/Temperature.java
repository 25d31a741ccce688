package org.fermitrap;

import java.util.Objects;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;

/**
 * A temperature, in one of five forms. It needs a unit if the trap frequency or the listed energies have one.
 * Immutable.
 */
public final class Temperature {
    private final Setting scale;
    private final String value;

    private Temperature(Setting scale, String value) {
        this.scale = scale;
        this.value = Objects.requireNonNull(value);
    }

    /** The inverse temperature β, such as {@code "3"} or {@code "0.4/meV"}. */
    public static Temperature beta(String beta) {
        return new Temperature(Setting.BETA, beta);
    }

    /** The temperature T, such as {@code "0.5"} or {@code "30K"}; {@code "0"} is the ground state. */
    public static Temperature of(String temperature) {
        return new Temperature(Setting.TEMPERATURE, temperature);
    }

    /** The scaled temperature t = T/(w·N^(1/d)). */
    public static Temperature scaled(String t) {
        return new Temperature(Setting.SCALED, t);
    }

    /** The temperature at which e^(−βw) is {@code b}. */
    public static Temperature boltzmannFactor(String b) {
        return new Temperature(Setting.BOLTZMANN_FACTOR, b);
    }

    /** For a box, the temperature Θ = T/E_F. */
    public static Temperature theta(String theta) {
        return new Temperature(Setting.THETA, theta);
    }

    Setting setting() {
        return scale;
    }

    Value value() {
        return scale.parse(value);
    }

    @Override
    public String toString() {
        return scale.column() + " = " + value;
    }
}
