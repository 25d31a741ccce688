/** Internal: what a user's file claims: its values, and the point that each belongs to. */
@NullMarked
package org.fermitrap.input.meaning;

import org.jspecify.annotations.NullMarked;
