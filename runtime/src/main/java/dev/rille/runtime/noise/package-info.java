/** Smooth random fields. */
@NullMarked
package dev.rille.runtime.noise;

import org.jspecify.annotations.NullMarked;
