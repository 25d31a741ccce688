/** Internal: the format of golden files, which docs/checking.md gives. No physics. */
@NullMarked
package org.fermitrap.table.golden;

import org.jspecify.annotations.NullMarked;
