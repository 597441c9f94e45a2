/** The window and its OpenGL context, on GLFW. */
@NullMarked
package dev.rille.runtime.platform.internal;

import org.jspecify.annotations.NullMarked;
