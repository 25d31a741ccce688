/** Internal: refusals, the time and memory budget, threads and progress. No physics. */
@NullMarked
package org.fermitrap.work;

import org.jspecify.annotations.NullMarked;
