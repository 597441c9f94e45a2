/** The graphics device, on OpenGL 3.3. */
@NullMarked
package dev.rille.runtime.desktop.internal.gl;

import org.jspecify.annotations.NullMarked;
