/** Internal: the paper's tables and figures, computed afresh, and a page that shows them. */
@NullMarked
package org.fermitrap.check.paper;

import org.jspecify.annotations.NullMarked;
