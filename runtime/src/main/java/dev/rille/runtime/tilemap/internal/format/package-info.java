/** Reads the files of Tiled and LDtk. */
@NullMarked
package dev.rille.runtime.tilemap.internal.format;

import org.jspecify.annotations.NullMarked;
