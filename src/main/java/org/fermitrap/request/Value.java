package org.fermitrap.request;

import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;

/**
 * One value of a setting, as typed. A word stands as the number that it means.
 *
 * @param parts of a value that has several: populations, a twist, or each energy followed by its states
 */
public record Value(Rational number, Optional<Unit> unit, List<Rational> parts) {
    public Value(Rational number, Optional<Unit> unit) {
        this(number, unit, List.of());
    }

    public static Value of(Rational number) {
        return new Value(number, Optional.empty());
    }

    public static Value of(long number) {
        return of(Rational.of(number));
    }

    /** Populations, whose number is their total. */
    public static Value ofPopulations(List<Rational> counts) {
        return new Value(
                counts.stream().reduce(Rational.ZERO, Rational::plus),
                Optional.empty(),
                counts.size() == 1 ? List.of() : counts);
    }

    /** For a setting whose syntax has checked that it is whole. */
    public long whole() {
        return number.numerator().longValueExact();
    }

    /** For a length, a mass or a stiffness. */
    public Rational inAtomicUnits() {
        return unit.isPresent() ? number.times(unit.get().inAtomicUnits()) : number;
    }
}
