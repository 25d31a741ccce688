/** Internal: the mean of a correlated series: its transient, its error, reweighting and pooling. No physics. */
@NullMarked
package org.fermitrap.stats;

import org.jspecify.annotations.NullMarked;
