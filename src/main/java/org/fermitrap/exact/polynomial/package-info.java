/** Internal: the paper's route, which evaluates the polynomial z_N of a trap. */
@NullMarked
package org.fermitrap.exact.polynomial;

import org.jspecify.annotations.NullMarked;
