/** The light of the 3D scene. */
@NullMarked
package dev.rille.runtime.light;

import org.jspecify.annotations.NullMarked;
