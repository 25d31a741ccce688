/** Internal: the ranges within which results are promised. */
@NullMarked
package org.fermitrap.model.limits;

import org.jspecify.annotations.NullMarked;
