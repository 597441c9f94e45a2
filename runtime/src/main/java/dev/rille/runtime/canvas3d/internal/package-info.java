/** The views that a frame draws into canvases. */
@NullMarked
package dev.rille.runtime.canvas3d.internal;

import org.jspecify.annotations.NullMarked;
