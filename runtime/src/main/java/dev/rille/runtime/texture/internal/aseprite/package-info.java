/** Reads Aseprite's files, and merges their layers as the editor does. */
@NullMarked
package dev.rille.runtime.texture.internal.aseprite;

import org.jspecify.annotations.NullMarked;
