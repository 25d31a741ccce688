/** Internal: reads the raw runs of simulation programs, and knows what their columns mean. */
@NullMarked
package org.fermitrap.trace;

import org.jspecify.annotations.NullMarked;
