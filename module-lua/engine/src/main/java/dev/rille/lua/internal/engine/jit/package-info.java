/** Translates hot register code to JVM classes with ASM. */
@NullMarked
package dev.rille.lua.internal.engine.jit;

import org.jspecify.annotations.NullMarked;
