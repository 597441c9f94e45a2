/** What applies to the 2D draws that follow: transform, camera, scissor, blending, canvas and shader. */
@NullMarked
package dev.rille.runtime.draw2d;

import org.jspecify.annotations.NullMarked;
