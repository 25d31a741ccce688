package org.fermitrap;

import java.util.List;
import java.util.Objects;
import org.fermitrap.input.text.ArrayColumn;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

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

    /** The same from a double, which counts as its shortest decimal. */
    public static Temperature beta(double beta) {
        return beta(ArrayColumn.shortest(beta));
    }

    /** The temperature T, such as {@code "0.5"} or {@code "30K"}; {@code "0"} is the ground state. */
    public static Temperature of(String temperature) {
        return new Temperature(Setting.TEMPERATURE, temperature);
    }

    /** The same from a double, which counts as its shortest decimal. */
    public static Temperature of(double temperature) {
        return of(ArrayColumn.shortest(temperature));
    }

    /** The scaled temperature t = T/(w·N^(1/d)). */
    public static Temperature scaled(String t) {
        return new Temperature(Setting.SCALED, t);
    }

    /** The same from a double, which counts as its shortest decimal. */
    public static Temperature scaled(double t) {
        return scaled(ArrayColumn.shortest(t));
    }

    /** The temperature at which e^(−βw) is {@code b}. */
    public static Temperature boltzmannFactor(String b) {
        return new Temperature(Setting.BOLTZMANN_FACTOR, b);
    }

    /** The same from a double, which counts as its shortest decimal. */
    public static Temperature boltzmannFactor(double b) {
        return boltzmannFactor(ArrayColumn.shortest(b));
    }

    /** For a box, the temperature Θ = T/E_F. */
    public static Temperature theta(String theta) {
        return new Temperature(Setting.THETA, theta);
    }

    /** The same from a double, which counts as its shortest decimal. */
    public static Temperature theta(double theta) {
        return theta(ArrayColumn.shortest(theta));
    }

    Setting setting() {
        return scale;
    }

    Value value() {
        return scale.parse(value);
    }

    /** Text that is no temperature is refused only when it is used, so here it stands for itself. */
    private List<Object> identity() {
        try {
            return List.of(scale, value());
        } catch (Refusal unreadable) {
            return List.of(scale, value);
        }
    }

    /** Equal if it has the same form, number and unit. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Temperature that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return scale.column() + " = " + value;
    }
}
