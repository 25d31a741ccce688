/** Pairs of particles in a periodic box, from the occupations of its states or from its rings. */
@NullMarked
package org.fermitrap.exact.box;

import org.jspecify.annotations.NullMarked;
