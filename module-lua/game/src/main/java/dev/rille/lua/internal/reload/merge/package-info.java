/** Applies the difference between two runs of a statement to the running game. */
@NullMarked
package dev.rille.lua.internal.reload.merge;

import org.jspecify.annotations.NullMarked;
