/** Sums of Gaussians, at points and in bins. No physics. */
@NullMarked
package org.fermitrap.exact.shape;

import org.jspecify.annotations.NullMarked;
