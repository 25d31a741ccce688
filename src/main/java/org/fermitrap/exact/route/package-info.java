/** Internal: what an exact route is given, and what it gives back. */
@NullMarked
package org.fermitrap.exact.route;

import org.jspecify.annotations.NullMarked;
