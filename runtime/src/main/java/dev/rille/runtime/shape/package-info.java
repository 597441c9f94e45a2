/** Plain shapes in 2D and 3D. */
@NullMarked
package dev.rille.runtime.shape;

import org.jspecify.annotations.NullMarked;
