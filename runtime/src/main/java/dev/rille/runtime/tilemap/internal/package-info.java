/** The implementation of tile maps. */
@NullMarked
package dev.rille.runtime.tilemap.internal;

import org.jspecify.annotations.NullMarked;
