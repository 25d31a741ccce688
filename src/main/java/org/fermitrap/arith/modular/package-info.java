/** Internal: arithmetic in residues, for long integers and long sums. No physics. */
@NullMarked
package org.fermitrap.arith.modular;

import org.jspecify.annotations.NullMarked;
