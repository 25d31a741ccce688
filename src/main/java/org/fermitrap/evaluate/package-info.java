/** The one way to every exact value, for tables, checks, Python and Java alike. */
@NullMarked
package org.fermitrap.evaluate;

import org.jspecify.annotations.NullMarked;
