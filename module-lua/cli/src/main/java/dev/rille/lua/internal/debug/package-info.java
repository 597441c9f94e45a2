/** The debug adapter. One thread reads the editor's requests, and the game's own thread answers all of them. */
@NullMarked
package dev.rille.lua.internal.debug;

import org.jspecify.annotations.NullMarked;
