/** Turns input events into the state of each frame. */
@NullMarked
package dev.rille.runtime.input.internal;

import org.jspecify.annotations.NullMarked;
