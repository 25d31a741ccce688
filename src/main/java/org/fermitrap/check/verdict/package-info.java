/** Internal: whether a claim agrees with the exact value, and what explains one that does not. */
@NullMarked
package org.fermitrap.check.verdict;

import org.jspecify.annotations.NullMarked;
