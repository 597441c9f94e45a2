/** Sounds, and the mix that they make. */
@NullMarked
package dev.rille.runtime.audio;

import org.jspecify.annotations.NullMarked;
