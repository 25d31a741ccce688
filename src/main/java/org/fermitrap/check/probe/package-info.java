/** Internal: the command that runs a program of the user over a grid, and shrinks a failure. */
@NullMarked
package org.fermitrap.check.probe;

import org.jspecify.annotations.NullMarked;
