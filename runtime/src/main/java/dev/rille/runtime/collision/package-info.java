/** Collision without physics. */
@NullMarked
package dev.rille.runtime.collision;

import org.jspecify.annotations.NullMarked;
