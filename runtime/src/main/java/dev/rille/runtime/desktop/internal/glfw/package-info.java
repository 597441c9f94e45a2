/** The window, its input and its OpenGL context, on GLFW. */
@NullMarked
package dev.rille.runtime.desktop.internal.glfw;

import org.jspecify.annotations.NullMarked;
