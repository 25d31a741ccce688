/** Benchmarks, which src/bench/run builds and runs apart from the tests. */
@NullMarked
package org.fermitrap.bench;

import org.jspecify.annotations.NullMarked;
