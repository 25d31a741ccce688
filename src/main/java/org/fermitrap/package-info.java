/**
 * The Java API of fermitrap: certified digits for identical particles in a trap, a box or any spectrum, with ħ = k_B =
 * 1.
 *
 * <pre>{@code
 * Trap trap = Trap.fermions(10).withBeads(32);
 * BigDecimal energy = Fermitrap.thermodynamics(trap, Temperature.beta("3"), 30).energy();
 * }</pre>
 *
 * <p>This package is the whole API, and is kept compatible from release to release. The packages under it are internal,
 * whatever their classes' modifiers, and change without notice.
 *
 * <p>Everything here is safe to share between threads. Numbers are passed as text and are exact as typed: {@code "0.1"}
 * is one tenth, and {@code "1/3"} is allowed. A double counts as its shortest decimal.
 * Bad input, a limit, or a quantity that does not exist gives an
 * {@link java.lang.IllegalArgumentException} that names the argument and the cause.
 */
@NullMarked
package org.fermitrap;

import org.jspecify.annotations.NullMarked;
