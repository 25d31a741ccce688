/** Internal: the main job, which holds the exact routes against the paper's tables and its solver. */
@NullMarked
package org.fermitrap.verify;

import org.jspecify.annotations.NullMarked;
