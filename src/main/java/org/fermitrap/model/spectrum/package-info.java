/** Internal: the levels of one particle in each kind of system, and the sums over them. */
@NullMarked
package org.fermitrap.model.spectrum;

import org.jspecify.annotations.NullMarked;
