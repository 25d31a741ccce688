/** Internal: tables of text, and writing them safely. No physics. */
@NullMarked
package org.fermitrap.output;

import org.jspecify.annotations.NullMarked;
