package org.fermitrap.input.meaning;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.work.Refusal;

/**
 * The unit in a header.
 *
 * @param physical the unit that it names, if any
 * @param natural a unit that the model itself gives
 */
record ColumnUnit(Optional<Unit> physical, Natural natural) {
    static final ColumnUnit NONE = of(Optional.empty());

    /** The units that depend on the model: ħΩ of a trap, and 2π/L and k_F of a box. */
    enum Natural {
        NONE,
        TRAP,
        LOWEST_WAVE,
        FERMI_WAVE
    }

    static final String NATURAL_WAVES = "kf|2(?:pi|π)/l";

    private static final Pattern IGNORED = Pattern.compile("[\\h_*·(){}\\\\$-]");
    private static final Pattern TRAP = Pattern.compile("(?:hbar|h|ħ|ℏ)?(?:omega|ω|w)0?(?:/kb?)?");
    private static final Pattern INVERSE = Pattern.compile("1?/\\(?(.+?)\\)?|(.+?)(?:\\^?-1|⁻¹)");

    static ColumnUnit of(Optional<Unit> physical) {
        return new ColumnUnit(physical, Natural.NONE);
    }

    boolean trapUnits() {
        return natural == Natural.TRAP;
    }

    private static String key(String text) {
        return IGNORED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    static boolean isUnit(String text) {
        Matcher inverse = INVERSE.matcher(text);
        return isEnergy(text)
                || key(text).matches("n?kb")
                || text.equals("Nk")
                || (inverse.matches() && isEnergy(inverted(inverse)));
    }

    /** Whether it is a power of a length, or a unit of mass or stiffness. */
    static boolean isMechanical(String text) {
        return LengthPower.find(text).isPresent()
                || Stream.of(Unit.Kind.MASS, Unit.Kind.STIFFNESS)
                        .anyMatch(kind -> Unit.find(text, kind).isPresent());
    }

    private static boolean isEnergy(String text) {
        // Nk is N times Boltzmann's constant, and no nanokelvin.
        return (Unit.find(text).isPresent() && !text.equals("Nk"))
                || TRAP.matcher(key(text)).matches();
    }

    private static String inverted(Matcher inverse) {
        return inverse.group(1) != null ? inverse.group(1) : inverse.group(2);
    }

    /** As in C [N k_B]. */
    static boolean isPerParticle(String text) {
        return key(text).equals("nkb") || text.equals("Nk");
    }

    /** Refuses a unit on what is a pure number; k_B is 1. */
    static ColumnUnit ofPureNumber(String text) {
        if (!text.isEmpty() && !key(text).matches("|1|n?kb?|dimensionless")) {
            throw new Refusal("the unit " + Refusal.quote(text)
                    + " is on a pure number; drop it, or rename the column with --map");
        }
        return NONE;
    }

    static ColumnUnit ofEnergy(String text) {
        if (text.isEmpty() || key(text).matches("1?|dimensionless")) {
            return NONE;
        }
        return TRAP.matcher(key(text)).matches()
                ? new ColumnUnit(Optional.empty(), Natural.TRAP)
                : of(Optional.of(Unit.parse(text)));
    }

    /** Of an energy or a pure number. */
    static ColumnUnit of(Quantity observable, String text) {
        return observable.isEnergy() ? ofEnergy(text) : ofPureNumber(text);
    }

    /** The physical unit of a wave number is the length whose inverse it is. */
    private static ColumnUnit ofWaveNumber(String text) {
        if (key(text).matches(NATURAL_WAVES)) {
            return new ColumnUnit(Optional.empty(), key(text).equals("kf") ? Natural.FERMI_WAVE : Natural.LOWEST_WAVE);
        }
        return text.isEmpty() ? NONE : of(Optional.of(LengthPower.unit(text, -1)));
    }

    static ColumnUnit of(Setting setting, String text) {
        if (setting == Setting.WAVE_NUMBER) {
            return ofWaveNumber(text);
        }
        if (setting.syntax() instanceof Syntax.Real real && real.kind() != Unit.Kind.ENERGY) {
            return text.isEmpty() ? NONE : of(Optional.of(Unit.parse(text, real.kind())));
        }
        if (setting.syntax() != Syntax.Real.INVERSE_ENERGY) {
            return setting.syntax() == Syntax.Real.ENERGY ? ofEnergy(text) : ofPureNumber(text);
        }
        Matcher inverse = INVERSE.matcher(text);
        if (inverse.matches()) {
            return ofEnergy(inverted(inverse));
        }
        // In atomic units an inverse energy is written a.u. too.
        if (!key(text).matches("|1|dimensionless|a\\.?u\\.?")) {
            throw new Refusal(
                    "the unit " + Refusal.quote(text) + " of beta is not an inverse energy; write it like 1/meV");
        }
        return ofEnergy(text);
    }
}
