/** Internal: the recurrence and the polynomial for many temperatures of one model at once. */
@NullMarked
package org.fermitrap.exact.vector;

import org.jspecify.annotations.NullMarked;
