/** Internal: holds a user's table against exact values, and explains what differs. */
@NullMarked
package org.fermitrap.check.table;

import org.jspecify.annotations.NullMarked;
