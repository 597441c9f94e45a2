/** 3D that is drawn into canvases. */
@NullMarked
package dev.rille.runtime.canvas3d;

import org.jspecify.annotations.NullMarked;
