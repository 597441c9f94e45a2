/** Rays, overlaps and moving capsules, on trees of triangles. */
@NullMarked
package dev.rille.runtime.pick.internal;

import org.jspecify.annotations.NullMarked;
