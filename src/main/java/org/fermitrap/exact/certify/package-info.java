/** Internal: the loop that raises precision until every digit is decided. */
@NullMarked
package org.fermitrap.exact.certify;

import org.jspecify.annotations.NullMarked;
