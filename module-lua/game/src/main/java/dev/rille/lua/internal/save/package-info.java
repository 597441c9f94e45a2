/** Saved values, and their files. */
@NullMarked
package dev.rille.lua.internal.save;

import org.jspecify.annotations.NullMarked;
