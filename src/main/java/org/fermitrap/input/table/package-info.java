/** Internal: finds the tables in a file, and gives every other piece of it a fate. No physics. */
@NullMarked
package org.fermitrap.input.table;

import org.jspecify.annotations.NullMarked;
