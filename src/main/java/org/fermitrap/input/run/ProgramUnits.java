package org.fermitrap.input.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** The units of i-PI and pimd-b, which are words with a prefix, such as millielectronvolt. */
final class ProgramUnits {
    private static final Pattern PREFIXED = Pattern.compile("(femto|pico|nano|micro|milli|kilo|mega|giga|tera|)(.*)");
    private static final List<String> PREFIXES =
            List.of("femto", "pico", "nano", "micro", "milli", "", "kilo", "mega", "giga", "tera");
    /** Our names for theirs, and by what power of a thousand theirs is larger. */
    private static final Map<String, String> NAMES = Map.of(
            "j/mol",
            "kJ/mol",
            "cal/mol",
            "kcal/mol",
            "inversecm",
            "cm-1",
            "hertz",
            "Hz",
            "electronmass",
            "me",
            "meter",
            "nm");

    private static final Map<String, Integer> THOUSANDS = Map.of("j/mol", -1, "cal/mol", -1, "meter", 3);
    /** What the unit "ase" stands for. */
    private static final Map<Unit.Kind, String> OF_ASE =
            Map.of(Unit.Kind.ENERGY, "eV", Unit.Kind.LENGTH, "angstrom", Unit.Kind.MASS, "Da");

    private ProgramUnits() {}

    private static boolean isAtomic(String written) {
        return written.matches("|atomic_unit|automatic");
    }

    /** One of this unit, in the unit of ours that is nearest to it. */
    static Optional<Value> find(String written, Unit.Kind kind) {
        Matcher parts = PREFIXED.matcher(written.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String base = parts.group(2).equals("ase") ? OF_ASE.getOrDefault(kind, "ase") : parts.group(2);
        Rational size = Rational.parse(
                "1e" + 3 * (PREFIXES.indexOf(parts.group(1)) - PREFIXES.indexOf("") + THOUSANDS.getOrDefault(base, 0)));
        return Unit.find(isAtomic(base) ? "au" : NAMES.getOrDefault(base, base), kind)
                .map(unit -> kind.units().stream()
                        .filter(ours -> ours.in(unit).equals(size))
                        .findFirst()
                        .map(ours -> new Value(Rational.ONE, Optional.of(ours)))
                        .orElse(new Value(size, Optional.of(unit))));
    }

    /** A number in a deck. */
    static Value measure(String number, String unit, Unit.Kind kind) {
        Value one = find(unit, kind).orElseThrow(() -> new Refusal(Refusal.quote(unit) + " is no known unit here"));
        return new Value(Rational.parse(number.strip()).times(one.number()), one.unit());
    }

    /** The scale of a column. A unit that is not known is refused only if the column is used. */
    static Channel.Scale ofEnergy(String written) {
        return find(written, Unit.Kind.ENERGY)
                .map(one -> new Channel.Scale(
                        one.unit().orElseThrow().symbol(), one.number().toDouble(), isAtomic(written), false))
                .orElse(new Channel.Scale(written, 1, false, false));
    }
}
