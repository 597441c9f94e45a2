/** Particles. */
@NullMarked
package dev.rille.runtime.particle;

import org.jspecify.annotations.NullMarked;
