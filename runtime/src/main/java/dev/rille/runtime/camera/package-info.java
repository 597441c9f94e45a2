/** Cameras in 3D. */
@NullMarked
package dev.rille.runtime.camera;

import org.jspecify.annotations.NullMarked;
