/** The overlay's drawing. */
@NullMarked
package dev.rille.runtime.debug.internal;

import org.jspecify.annotations.NullMarked;
