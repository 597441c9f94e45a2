/** Lua's standard library. */
@NullMarked
package dev.rille.lua.internal.engine.lib;

import org.jspecify.annotations.NullMarked;
