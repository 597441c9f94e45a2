/** Figures about the running game, and the overlay that shows them. */
@NullMarked
package dev.rille.runtime.debug;

import org.jspecify.annotations.NullMarked;
