package org.fermitrap.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/**
 * Units. Among energies, a temperature stands for k_B·T, a frequency for h·f and a wavenumber for hc/λ.
 *
 * <p>e, h, c, k_B and N_A are exact in the SI. The hartree, the bohr and the electron's mass in daltons are the CODATA
 * 2022 values, taken as exact.
 */
public enum Unit {
    EV("eV", Kind.ENERGY, Si.ELECTRONVOLT, "1"),
    MILLI_EV("meV", Kind.ENERGY, Si.ELECTRONVOLT, "1e3"),
    HARTREE("hartree", Kind.ENERGY, Si.HARTREE, "1"),
    MILLI_HARTREE("mHa", Kind.ENERGY, Si.HARTREE, "1e3"),
    RYDBERG("Ry", Kind.ENERGY, Si.HARTREE, "2"),
    KELVIN("K", Kind.ENERGY, Si.KELVIN, "1"),
    MILLI_KELVIN("mK", Kind.ENERGY, Si.KELVIN, "1e3"),
    MICRO_KELVIN("uK", Kind.ENERGY, Si.KELVIN, "1e6"),
    NANO_KELVIN("nK", Kind.ENERGY, Si.KELVIN, "1e9"),
    HERTZ("Hz", Kind.ENERGY, Si.HERTZ, "1"),
    KILO_HERTZ("kHz", Kind.ENERGY, Si.HERTZ, "1e-3"),
    WAVENUMBER("cm-1", Kind.ENERGY, Si.HERTZ, "1/29979245800"),
    KILOJOULE_PER_MOLE("kJ/mol", Kind.ENERGY, "1000", Si.AVOGADRO),
    KILOCALORIE_PER_MOLE("kcal/mol", Kind.ENERGY, "4184", Si.AVOGADRO),
    BOHR("bohr", Kind.LENGTH, "5.29177210544e-11", "1"),
    ANGSTROM("angstrom", Kind.LENGTH, "1e-10", "1"),
    NANOMETRE("nm", Kind.LENGTH, "1e-9", "1"),
    ELECTRON_MASS("me", Kind.MASS, "5.485799090441e-4", "1"),
    DALTON("Da", Kind.MASS, "1", "1"),
    EV_PER_SQUARE_ANGSTROM("eV/angstrom^2", Kind.STIFFNESS, Si.ELECTRONVOLT, "1e-20");

    /** What a unit measures. */
    public enum Kind {
        ENERGY,
        LENGTH,
        MASS,
        STIFFNESS;

        public List<Unit> units() {
            List<Unit> units = new ArrayList<>();
            for (Unit unit : Unit.values()) {
                if (unit.kind == this) {
                    units.add(unit);
                }
            }
            return units;
        }

        public String symbols() {
            StringJoiner symbols = new StringJoiner(", ");
            for (Unit unit : units()) {
                symbols.add(unit.symbol);
            }
            return symbols.toString();
        }
    }

    /** In joules, but for the last. */
    private static final class Si {
        static final String ELECTRONVOLT = "1.602176634e-19";
        static final String HARTREE = "4.3597447222060e-18";
        static final String KELVIN = "1.380649e-23";
        static final String HERTZ = "6.62607015e-34";
        static final String AVOGADRO = "6.02214076e23";
    }

    private final String symbol;
    private final Kind kind;
    private final String base;
    private final String divisor;

    Unit(String symbol, Kind kind, String base, String divisor) {
        this.symbol = symbol;
        this.kind = kind;
        this.base = base;
        this.divisor = divisor;
    }

    public String symbol() {
        return symbol;
    }

    private Rational size() {
        return Rational.parse(base).over(Rational.parse(divisor));
    }

    /** One of this unit, measured in another of its kind. */
    public Rational in(Unit other) {
        return this == other ? Rational.ONE : size().over(other.size());
    }

    /** One of this unit in Hartree atomic units. */
    public Rational inAtomicUnits() {
        return switch (kind) {
            case ENERGY -> in(HARTREE);
            case LENGTH -> in(BOHR);
            case MASS -> in(ELECTRON_MASS);
            case STIFFNESS -> size().times(BOHR.size()).times(BOHR.size()).over(HARTREE.size());
        };
    }

    /** The unit of this name in any letter case, except that a capital M is mega and never milli or micro. */
    public static Optional<Unit> find(String name, Kind kind) {
        String lower = name.toLowerCase(Locale.ROOT);
        String key = switch (lower) {
            case "a.u.", "au" -> kind == Kind.LENGTH ? "bohr" : kind == Kind.MASS ? "me" : "hartree";
            case "ha", "eh", "e_h", "hartrees" -> "hartree";
            case "mhartree", "millihartree" -> "mHa";
            case "rydberg", "ryd" -> "Ry";
            case "kelvin" -> "K";
            case "electronvolt" -> "eV";
            case "µk", "μk" -> "uK";
            case "cm^-1", "1/cm", "cm⁻¹" -> "cm-1";
            case "a0", "a_0" -> "bohr";
            case "å", "ang" -> "angstrom";
            case "m_e" -> "me";
            case "amu", "dalton" -> "Da";
            case "ev/å^2", "ev/å²", "ev/a^2", "ev/ang^2" -> "eV/angstrom^2";
            default -> name;
        };
        // The Greek capital mu looks the same.
        if ((name.startsWith("M") || name.startsWith("Μ")) && !lower.startsWith("milli")) {
            return Optional.empty();
        }
        for (Unit unit : values()) {
            if (unit.kind == kind && unit.symbol.equalsIgnoreCase(key)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** A unit of energy. */
    public static Optional<Unit> find(String name) {
        return find(name, Kind.ENERGY);
    }

    public static Unit parse(String name, Kind kind) {
        return find(name, kind)
                .orElseThrow(() -> new Refusal(Refusal.quote(name) + " is no known unit; use " + kind.symbols()));
    }

    public static Unit parse(String name) {
        return parse(name, Kind.ENERGY);
    }
}
