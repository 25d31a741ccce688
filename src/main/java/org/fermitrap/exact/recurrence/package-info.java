/** Internal: the recurrence in ball arithmetic, for any exchange weight. */
@NullMarked
package org.fermitrap.exact.recurrence;

import org.jspecify.annotations.NullMarked;
