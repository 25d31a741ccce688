/** Internal: the trap, its temperature, units and shells. Immutable, and validated once. Here ħ = k_B = m = 1. */
@NullMarked
package org.fermitrap.model;

import org.jspecify.annotations.NullMarked;
