/** Internal: tables of text, and writing them safely. No physics. */
@NullMarked
package org.fermitrap.table;

import org.jspecify.annotations.NullMarked;
