/** Sprite sheets. */
@NullMarked
package dev.rille.runtime.sheet;

import org.jspecify.annotations.NullMarked;
