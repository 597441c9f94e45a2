/** Writes the declarations of the Lua API in the formats of {@code rille api}. */
@NullMarked
package dev.rille.lua.internal.api.export;

import org.jspecify.annotations.NullMarked;
