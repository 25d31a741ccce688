/** Internal: the command line. One small class a command, and no physics. */
@NullMarked
package org.fermitrap.cli;

import org.jspecify.annotations.NullMarked;
