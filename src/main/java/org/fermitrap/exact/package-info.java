/**
 * Internal: the questions that have exact answers, and the choice of the route that answers each.
 *
 * <p>Doubles appear only to choose parameters. A poor choice widens a ball; it cannot move one off the true value.
 * docs/methods.md derives every bound.
 */
@NullMarked
package org.fermitrap.exact;

import org.jspecify.annotations.NullMarked;
