package org.fermitrap.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/**
 * Units of energy. A temperature stands for k_B·T, a frequency for h·f and a wavenumber for hc/λ.
 *
 * <p>e, h, c and k_B are exact in the SI. The hartree is the CODATA 2022 value, taken as exact.
 */
public enum Unit {
    EV("eV", "1", Base.ELECTRONVOLT),
    MILLI_EV("meV", "1e-3", Base.ELECTRONVOLT),
    HARTREE("hartree", "1", Base.HARTREE),
    MILLI_HARTREE("mHa", "1e-3", Base.HARTREE),
    KELVIN("K", "1", Base.KELVIN),
    MILLI_KELVIN("mK", "1e-3", Base.KELVIN),
    MICRO_KELVIN("uK", "1e-6", Base.KELVIN),
    NANO_KELVIN("nK", "1e-9", Base.KELVIN),
    HERTZ("Hz", "1", Base.HERTZ),
    KILO_HERTZ("kHz", "1e3", Base.HERTZ),
    WAVENUMBER("cm-1", "29979245800", Base.HERTZ);

    private enum Base {
        ELECTRONVOLT("1.602176634e-19"),
        HARTREE("4.3597447222060e-18"),
        KELVIN("1.380649e-23"),
        HERTZ("6.62607015e-34");

        private final String joules;

        Base(String joules) {
            this.joules = joules;
        }
    }

    private final String symbol;
    private final BigDecimal joules;

    Unit(String symbol, String multiple, Base base) {
        this.symbol = symbol;
        this.joules = new BigDecimal(base.joules).multiply(new BigDecimal(multiple));
    }

    public String symbol() {
        return symbol;
    }

    /** One of this unit, measured in another. */
    public Rational in(Unit other) {
        return Rational.of(joules).over(Rational.of(other.joules));
    }

    /** The unit of this name in any letter case, except that a capital M is mega and never milli or micro. */
    public static Optional<Unit> find(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String key = switch (lower) {
            case "ha", "eh", "e_h", "hartrees", "a.u.", "au" -> "hartree";
            case "mhartree", "millihartree" -> "mHa";
            case "kelvin" -> "K";
            case "µk", "μk" -> "uK";
            case "cm^-1", "1/cm", "cm⁻¹" -> "cm-1";
            default -> name;
        };
        // The Greek capital mu looks the same.
        if ((name.startsWith("M") || name.startsWith("Μ")) && !lower.startsWith("milli")) {
            return Optional.empty();
        }
        for (Unit unit : values()) {
            if (unit.symbol.equalsIgnoreCase(key)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    public static Unit parse(String name) {
        return find(name).orElseThrow(() -> new Refusal(Refusal.quote(name) + " is no known unit; use " + symbols()));
    }

    public static String symbols() {
        return Arrays.stream(values()).map(Unit::symbol).collect(Collectors.joining(", "));
    }
}
