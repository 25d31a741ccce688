package org.fermitrap.model;

import java.util.Optional;
import org.fermitrap.work.Refusal;

/**
 * Text with an optional unit, such as {@code 3meV} or, for β, {@code 0.5/meV}.
 *
 * @param number the text before the unit
 */
public record NumberWithUnit(String number, Optional<Unit> unit) {
    /** Splits off the unit, which begins at the first letter that is not the e of an exponent. */
    public static NumberWithUnit of(String text, Unit.Kind kind, boolean inverse) {
        int start = 0;
        while (start < text.length() && !beginsUnit(text, start)) {
            start++;
        }
        String number = text.substring(0, start).strip();
        if (start == text.length() || number.isEmpty()) {
            return new NumberWithUnit(text.strip(), Optional.empty());
        }
        Unit unit = Unit.find(text.substring(start).strip(), kind).orElse(null);
        if (unit == null) {
            throw new Refusal(
                    Refusal.quote(text) + " is not a number with a known unit; the units are " + kind.symbols());
        }
        if (number.endsWith("/") != inverse) {
            throw new Refusal(Refusal.quote(text)
                    + (inverse
                            ? " is not an inverse energy; write it like 0.5/meV"
                            : " has an inverse unit; drop its slash"));
        }
        return new NumberWithUnit(inverse ? number.substring(0, number.length() - 1) : number, Optional.of(unit));
    }

    private static boolean beginsUnit(String text, int index) {
        char letter = text.charAt(index);
        char next = index + 1 < text.length() ? text.charAt(index + 1) : ' ';
        boolean exponent = (letter == 'e' || letter == 'E') && (Character.isDigit(next) || next == '-' || next == '+');
        return Character.isLetter(letter) && !exponent;
    }
}
