/** Fonts, on FreeType and HarfBuzz. */
@NullMarked
package dev.rille.runtime.desktop.internal.freetype;

import org.jspecify.annotations.NullMarked;
