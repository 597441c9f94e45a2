/** The Lua API as data. Registration and argument checks both come from these declarations. */
@NullMarked
package dev.rille.lua.internal.api;

import org.jspecify.annotations.NullMarked;
