/** Sprites: textures with a transform of their own, in 2D and as billboards in 3D. */
@NullMarked
package dev.rille.runtime.sprite;

import org.jspecify.annotations.NullMarked;
