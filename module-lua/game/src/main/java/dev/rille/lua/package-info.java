/** The Lua module. Add it to a host by its name, {@code lua}. */
@NullMarked
package dev.rille.lua;

import org.jspecify.annotations.NullMarked;
