/**
 * Internal: the three exact routes, and the loop that raises precision until every digit is decided.
 *
 * <p>Doubles appear only to choose parameters. A poor choice widens a ball; it cannot move one off the true value.
 * docs/methods.md derives every bound.
 */
@NullMarked
package org.fermitrap.exact;

import org.jspecify.annotations.NullMarked;
