/** The bundled Lua modules. */
@NullMarked
package dev.rille.lua.internal.library;

import org.jspecify.annotations.NullMarked;
