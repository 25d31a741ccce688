/** Internal: reads tables as people have them. It knows no physics; the caller says which names mean something. */
@NullMarked
package org.fermitrap.table.read;

import org.jspecify.annotations.NullMarked;
