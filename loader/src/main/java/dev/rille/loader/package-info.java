/** Reads a game's files through layered mounts, and watches them for changes. It needs no window. */
@NullMarked
package dev.rille.loader;

import org.jspecify.annotations.NullMarked;
