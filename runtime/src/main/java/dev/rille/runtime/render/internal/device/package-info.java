/** What the renderer needs from a graphics API. It offers only what OpenGL 3.3 and WebGL 2 both have. */
@NullMarked
package dev.rille.runtime.render.internal.device;

import org.jspecify.annotations.NullMarked;
