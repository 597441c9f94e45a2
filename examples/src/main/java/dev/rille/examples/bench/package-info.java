/** Benchmarks, which show each figure beside a peer's from the same run. */
@NullMarked
package dev.rille.examples.bench;

import org.jspecify.annotations.NullMarked;
