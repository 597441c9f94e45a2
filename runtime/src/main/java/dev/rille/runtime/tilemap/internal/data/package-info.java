/** What a tile map file holds, whichever editor wrote it. Nothing here changes once a reader has returned it. */
@NullMarked
package dev.rille.runtime.tilemap.internal.data;

import org.jspecify.annotations.NullMarked;
