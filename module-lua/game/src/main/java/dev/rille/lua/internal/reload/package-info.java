/** Replaces code in a running Lua state: patches in place, and takes it back on failure. */
@NullMarked
package dev.rille.lua.internal.reload;

import org.jspecify.annotations.NullMarked;
