/** Every quantity, with its names, its unit, its coordinates and where it exists. It computes none. */
@NullMarked
package org.fermitrap.catalogue;

import org.jspecify.annotations.NullMarked;
