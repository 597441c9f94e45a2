/** Lua 5.2. It knows nothing of games. */
@NullMarked
package dev.rille.lua.internal.engine;

import org.jspecify.annotations.NullMarked;
