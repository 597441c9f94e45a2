/** Reads Lua source into a tree, with Lua 5.2's rules and messages. */
@NullMarked
package dev.rille.lua.internal.engine.syntax;

import org.jspecify.annotations.NullMarked;
