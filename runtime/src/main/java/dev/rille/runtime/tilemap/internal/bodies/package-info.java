/** Static bodies for tile maps. */
@NullMarked
package dev.rille.runtime.tilemap.internal.bodies;

import org.jspecify.annotations.NullMarked;
