/** Internal: reads the raw runs of simulation programs, and knows what their columns mean. */
@NullMarked
package org.fermitrap.input.run;

import org.jspecify.annotations.NullMarked;
