/** Textures. */
@NullMarked
package dev.rille.runtime.texture;

import org.jspecify.annotations.NullMarked;
