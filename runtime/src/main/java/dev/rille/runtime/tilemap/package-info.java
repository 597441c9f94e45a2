/** Tile maps. */
@NullMarked
package dev.rille.runtime.tilemap;

import org.jspecify.annotations.NullMarked;
