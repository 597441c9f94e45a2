/** The implementation of particles. */
@NullMarked
package dev.rille.runtime.particle.internal;

import org.jspecify.annotations.NullMarked;
