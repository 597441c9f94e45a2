/** Image decoding and the pool of textures. */
@NullMarked
package dev.rille.runtime.texture.internal;

import org.jspecify.annotations.NullMarked;
