/** Internal: each setting of a model, defined once, and the one place where settings become a model. */
@NullMarked
package org.fermitrap.request;

import org.jspecify.annotations.NullMarked;
