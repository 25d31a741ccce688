/** Internal: balls on a few machine words, for long sweeps. No physics. */
@NullMarked
package org.fermitrap.arith.word;

import org.jspecify.annotations.NullMarked;
