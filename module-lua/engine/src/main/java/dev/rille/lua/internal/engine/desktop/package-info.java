/** What a trusted script can use of a desktop system. */
@NullMarked
package dev.rille.lua.internal.engine.desktop;

import org.jspecify.annotations.NullMarked;
