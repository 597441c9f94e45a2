/** Drains the drawing phases into a graphics device. */
@NullMarked
package dev.rille.runtime.render.internal;

import org.jspecify.annotations.NullMarked;
