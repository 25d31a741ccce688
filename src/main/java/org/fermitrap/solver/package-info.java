/**
 * Internal: the paper's generating-function solver, in doubles, for fermions.
 *
 * <p>It shares no numerical code with the exact routes, or their agreement would prove nothing.
 */
@NullMarked
package org.fermitrap.solver;

import org.jspecify.annotations.NullMarked;
