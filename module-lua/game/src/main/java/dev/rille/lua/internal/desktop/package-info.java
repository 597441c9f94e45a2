/** The save folder and the timer thread of a game, on a desktop system. */
@NullMarked
package dev.rille.lua.internal.desktop;

import org.jspecify.annotations.NullMarked;
