/** Internal: figures as SVG and PNG, drawn without a display. No physics. */
@NullMarked
package org.fermitrap.table.plot;

import org.jspecify.annotations.NullMarked;
