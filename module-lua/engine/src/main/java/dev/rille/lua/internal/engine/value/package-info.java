/** Lua's values: LuaJ's, with a table, number formats and string building of our own. */
@NullMarked
package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.NullMarked;
