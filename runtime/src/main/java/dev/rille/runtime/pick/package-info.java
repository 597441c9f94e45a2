/** Finding what lies under a point of the screen, and collision in 3D. */
@NullMarked
package dev.rille.runtime.pick;

import org.jspecify.annotations.NullMarked;
