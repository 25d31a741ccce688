/** Internal: the paper's contour integral with its errors bounded, for fermions. */
@NullMarked
package org.fermitrap.exact.projection;

import org.jspecify.annotations.NullMarked;
