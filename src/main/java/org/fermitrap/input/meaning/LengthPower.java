package org.fermitrap.input.meaning;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;
import org.fermitrap.work.Refusal;

/** A unit of length to a power, as in bohr^2, 1/nm³ or Å^-1. */
record LengthPower(Unit unit, int power) {
    private static final Pattern FORM = Pattern.compile("(1?/)?\\s*(.+?)(?:(?:\\^|\\*\\*)?\\{?(-?[1-6])}?)?");

    static Optional<LengthPower> find(String text) {
        Matcher form = FORM.matcher(
                Normalizer.normalize(text.strip(), Normalizer.Form.NFKC).replace('−', '-'));
        if (!form.matches()) {
            return Optional.empty();
        }
        int power = Integer.parseInt(Objects.toString(form.group(3), "1")) * (form.group(1) == null ? 1 : -1);
        return Unit.find(form.group(2), Unit.Kind.LENGTH).map(unit -> new LengthPower(unit, power));
    }

    /** Refuses any other power. In atomic units every power is written a.u. */
    static Unit unit(String written, int power) {
        return find(written)
                .filter(found -> found.power == power || written.matches("(?i)a\\.?u\\.?"))
                .orElseThrow(() -> new Refusal(Refusal.quote(written) + " is no length to the power " + power
                        + "; write one like nm^" + power))
                .unit();
    }

    /** What takes a length to this power from the model's unit into the one that is written. */
    static Rational factor(String written, int power, Optional<Unit> own) {
        if (written.isEmpty() || written.equals("1")) {
            return Rational.ONE;
        }
        Unit unit = unit(written, power);
        Rational ratio = own.orElseThrow(() -> new Refusal("the lengths are in " + unit.symbol()
                        + " but the model has no unit; pass one, as in --omega 3meV --mass 4Da"))
                .in(unit);
        Rational size = Stream.generate(() -> ratio).limit(Math.abs(power)).reduce(Rational.ONE, Rational::times);
        return power < 0 ? Rational.ONE.over(size) : size;
    }
}
