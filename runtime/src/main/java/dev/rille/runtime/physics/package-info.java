/** Rigid bodies in 2D. */
@NullMarked
package dev.rille.runtime.physics;

import org.jspecify.annotations.NullMarked;
