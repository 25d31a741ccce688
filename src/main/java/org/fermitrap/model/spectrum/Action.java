package org.fermitrap.model.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fermitrap.arith.Rational;

/**
 * A short-time action. With s = (βf/P)², the slices of a mode have the stiffnesses e and o by turns, and its level
 * spacing x over T obeys sinh²(x/P) = q = (2e + 2o + eo)/4.
 */
public enum Action {
    /** e = o = s. */
    PRIMITIVE("1 1/4"),
    /** e = o = s(1 + s/12). */
    TAKAHASHI_IMADA("1 1/3 1/24 1/576"),
    /** e = 2s/3 and o = (4s/3)(1 + s/6), the form with α = 0. */
    SUZUKI_CHIN("1 1/3 1/27");

    private final String coefficients;

    Action(String coefficients) {
        this.coefficients = coefficients;
    }

    /** Those of s, s², … in q. */
    public List<Rational> coefficients() {
        return Arrays.stream(coefficients.split(" ", -1)).map(Rational::parse).toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** (β·∂/∂β)^order q, in doubles. */
    public double derivative(double s, int order) {
        List<Rational> all = coefficients();
        double sum = 0;
        for (int power = all.size(); power > 0; power--) {
            sum = (sum + all.get(power - 1).toDouble() * Math.pow(2.0 * power, order)) * s;
        }
        return sum;
    }

    public static Optional<Action> find(String name) {
        return Optional.ofNullable(
                switch (name.toLowerCase(Locale.ROOT).replaceAll("[ _–-]", "")) {
                    case "primitive", "pa", "trotter" -> PRIMITIVE;
                    case "takahashiimada", "ti", "libroughton" -> TAKAHASHI_IMADA;
                    case "suzukichin", "sc", "gsf" -> SUZUKI_CHIN;
                    default -> null;
                });
    }
}
