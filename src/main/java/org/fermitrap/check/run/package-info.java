/** Internal: the command that checks a raw run against the exact means. */
@NullMarked
package org.fermitrap.check.run;

import org.jspecify.annotations.NullMarked;
