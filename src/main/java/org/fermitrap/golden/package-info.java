/** Internal: checks and updates golden files, which say in their header how to compute them again. */
@NullMarked
package org.fermitrap.golden;

import org.jspecify.annotations.NullMarked;
