/** Internal: the format of golden files, which docs/checking.md gives. No physics. */
@NullMarked
package org.fermitrap.output.golden;

import org.jspecify.annotations.NullMarked;
