/** Internal: figures as SVG and PNG, drawn without a display. No physics. */
@NullMarked
package org.fermitrap.output.plot;

import org.jspecify.annotations.NullMarked;
