package org.fermitrap;

import java.util.Objects;
import org.fermitrap.model.GivenTemperature;

/** A temperature, in one of four forms. It carries a unit exactly if the trap frequency does. Immutable. */
public final class Temperature {
    private final GivenTemperature.Scale scale;
    private final String value;

    private Temperature(GivenTemperature.Scale scale, String value) {
        this.scale = scale;
        this.value = Objects.requireNonNull(value);
    }

    /** The inverse temperature β, such as {@code "3"} or {@code "0.4/meV"}. */
    public static Temperature beta(String beta) {
        return new Temperature(GivenTemperature.Scale.BETA, beta);
    }

    /** The temperature T, such as {@code "0.5"} or {@code "30K"}; {@code "0"} is the ground state. */
    public static Temperature of(String temperature) {
        return new Temperature(GivenTemperature.Scale.TEMPERATURE, temperature);
    }

    /** The scaled temperature t = T/(w·N^(1/d)). */
    public static Temperature scaled(String t) {
        return new Temperature(GivenTemperature.Scale.SCALED, t);
    }

    /** The temperature at which e^(−βw) is {@code b}. */
    public static Temperature boltzmannFactor(String b) {
        return new Temperature(GivenTemperature.Scale.BOLTZMANN_FACTOR, b);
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
