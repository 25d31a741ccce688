/**
 * Internal: balls, rationals, decimals and modular arithmetic. No physics.
 *
 * <p>One rule holds for every operation on balls: the output contains the true result for every choice of points in
 * the inputs. Precision, in bits, is always an argument. All value types are immutable.
 */
@NullMarked
package org.fermitrap.arith;

import org.jspecify.annotations.NullMarked;
