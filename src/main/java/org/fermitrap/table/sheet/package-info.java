/** Internal: finds the tables in a file, and gives every other piece of it a fate. No physics. */
@NullMarked
package org.fermitrap.table.sheet;

import org.jspecify.annotations.NullMarked;
