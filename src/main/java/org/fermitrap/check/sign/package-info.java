/** Internal: diagnosis of the sign problem, by running the recurrence as people write it. */
@NullMarked
package org.fermitrap.check.sign;

import org.jspecify.annotations.NullMarked;
