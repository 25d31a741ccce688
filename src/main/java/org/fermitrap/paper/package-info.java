/** Internal: the paper's tables and figures, computed afresh, and a page that shows them. */
@NullMarked
package org.fermitrap.paper;

import org.jspecify.annotations.NullMarked;
