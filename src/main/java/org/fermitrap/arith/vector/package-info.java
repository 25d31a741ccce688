/** Internal: balls for many points at once, for long sweeps. No physics. */
@NullMarked
package org.fermitrap.arith.vector;

import org.jspecify.annotations.NullMarked;
