/** Internal: golden files, which say in their header how to compute them again. docs/checking.md gives the format. */
@NullMarked
package org.fermitrap.check.golden;

import org.jspecify.annotations.NullMarked;
