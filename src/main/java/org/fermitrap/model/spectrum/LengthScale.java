package org.fermitrap.model.spectrum;

import java.util.Optional;
import org.fermitrap.arith.Rational;

/**
 * What turns the energies of a trap into lengths.
 *
 * @param inertia the mass, in the units that the results have for energy and length, with ħ = 1
 * @param bohrs the size of that unit of length, unless the numbers are bare
 */
public record LengthScale(Rational inertia, Optional<Rational> bohrs) {
    /** Bare numbers, with ħ = m = 1. */
    public static final LengthScale NATURAL = new LengthScale(Rational.ONE, Optional.empty());
}
