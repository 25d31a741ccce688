/** Internal: runs the recurrence as people write it, to measure what its cancellation leaves. */
@NullMarked
package org.fermitrap.textbook;

import org.jspecify.annotations.NullMarked;
