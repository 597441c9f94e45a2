/** Shapes as commands. */
@NullMarked
package dev.rille.runtime.shape.internal;

import org.jspecify.annotations.NullMarked;
