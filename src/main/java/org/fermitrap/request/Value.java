package org.fermitrap.request;

import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;

/** One value of a setting, as typed. A word stands as the number that it means. */
public record Value(Rational number, Optional<Unit> unit) {
    public static Value of(Rational number) {
        return new Value(number, Optional.empty());
    }

    public static Value of(long number) {
        return of(Rational.of(number));
    }

    /** For a setting whose syntax has checked that it is whole. */
    public long whole() {
        return number.numerator().longValueExact();
    }
}
