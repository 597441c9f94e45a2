/** A game's scripts: finding them, calling their hooks, and reloading them. */
@NullMarked
package dev.rille.lua.internal.script;

import org.jspecify.annotations.NullMarked;
