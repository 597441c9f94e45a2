/** The sky behind a 3D scene, which also lights it. */
@NullMarked
package dev.rille.runtime.sky;

import org.jspecify.annotations.NullMarked;
