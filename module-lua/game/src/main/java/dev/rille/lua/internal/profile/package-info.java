/** Samples where a game's Lua spends its time, for {@code --profile} and the overlay. All times are microseconds. */
@NullMarked
package dev.rille.lua.internal.profile;

import org.jspecify.annotations.NullMarked;
