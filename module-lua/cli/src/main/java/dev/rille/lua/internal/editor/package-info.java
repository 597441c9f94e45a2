/** What editors need to know of Rille. */
@NullMarked
package dev.rille.lua.internal.editor;

import org.jspecify.annotations.NullMarked;
