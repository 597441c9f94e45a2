/** Drains the drawing phases into OpenGL 3.3. Nothing else calls OpenGL. */
@NullMarked
package dev.rille.runtime.render.internal;

import org.jspecify.annotations.NullMarked;
