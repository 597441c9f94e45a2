/** Meshes, materials, skeletons and clips, and how they are posed. */
@NullMarked
package dev.rille.runtime.model.internal.data;

import org.jspecify.annotations.NullMarked;
