package org.fermitrap.exact.certify;

import java.util.Optional;
import org.fermitrap.arith.Rational;

/**
 * What reasoning shows about one value, for when no ball decides its digits.
 *
 * @param name how a refusal calls it
 * @param form empty if it has no closed form in b
 * @param fraction the value itself, where it is known to be a fraction
 * @param bound a fraction that it lies beyond, however closely it approaches
 */
public record Facts(
        String name, Optional<TieDepth.Form> form, Optional<Rational> fraction, Optional<StrictBound> bound) {
    public static Facts of(String name, TieDepth.Form form) {
        return new Facts(name, Optional.of(form), Optional.empty(), Optional.empty());
    }
}
