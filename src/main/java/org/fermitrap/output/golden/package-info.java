/** Internal: the format of golden files, which docs/golden.md gives. No physics. */
@NullMarked
package org.fermitrap.output.golden;

import org.jspecify.annotations.NullMarked;
