/** Lua values as JSON, and strings as compressed bytes. */
@NullMarked
package dev.rille.lua.internal.data;

import org.jspecify.annotations.NullMarked;
