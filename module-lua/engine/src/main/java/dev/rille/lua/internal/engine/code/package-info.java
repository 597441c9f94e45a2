/** The engine's register code, and its generation from the syntax tree. */
@NullMarked
package dev.rille.lua.internal.engine.code;

import org.jspecify.annotations.NullMarked;
