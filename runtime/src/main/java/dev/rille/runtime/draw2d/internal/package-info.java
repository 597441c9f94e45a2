/** The state of 2D drawing as commands, and the pools of cameras and shaders. */
@NullMarked
package dev.rille.runtime.draw2d.internal;

import org.jspecify.annotations.NullMarked;
