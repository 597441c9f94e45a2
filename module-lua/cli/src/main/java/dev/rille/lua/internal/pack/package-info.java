/** Makes zips, jars and folders of a game for its players. */
@NullMarked
package dev.rille.lua.internal.pack;

import org.jspecify.annotations.NullMarked;
