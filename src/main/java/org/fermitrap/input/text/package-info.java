/** Internal: bytes to text, lines to cells, and cells to numbers, within the limits on a file. No physics. */
@NullMarked
package org.fermitrap.input.text;

import org.jspecify.annotations.NullMarked;
