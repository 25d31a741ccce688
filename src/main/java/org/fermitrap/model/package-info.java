/** Internal: particles, their spectrum, a temperature and units. Immutable and validated. Here ħ = k_B = 1. */
@NullMarked
package org.fermitrap.model;

import org.jspecify.annotations.NullMarked;
