/** Internal: the integer polynomials z_N, by a plain and by a fast engine. */
@NullMarked
package org.fermitrap.poly;

import org.jspecify.annotations.NullMarked;
