/** Colours. */
@NullMarked
package dev.rille.runtime.color;

import org.jspecify.annotations.NullMarked;
