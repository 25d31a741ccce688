/** Internal: holds a user's table against exact values, and explains what differs. */
@NullMarked
package org.fermitrap.compare;

import org.jspecify.annotations.NullMarked;
