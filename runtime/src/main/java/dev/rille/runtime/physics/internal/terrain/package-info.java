/** The geometry of large static bodies: the merged outline of many shapes, worked out patch by patch. Lengths are in pixels. */
@NullMarked
package dev.rille.runtime.physics.internal.terrain;

import org.jspecify.annotations.NullMarked;
