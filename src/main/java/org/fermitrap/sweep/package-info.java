/** Internal: from named options to a grid of points, and from the grid to a table. */
@NullMarked
package org.fermitrap.sweep;

import org.jspecify.annotations.NullMarked;
