/** Runs register code: frames, calls, coroutines, errors, and the interpreter. */
@NullMarked
package dev.rille.lua.internal.engine.vm;

import org.jspecify.annotations.NullMarked;
