/** Compares two versions of a file: which variables, functions and statements are the same ones, and which changed. */
@NullMarked
package dev.rille.lua.internal.reload.source;

import org.jspecify.annotations.NullMarked;
