/** Typefaces on FreeType, text layout and the pool of fonts. */
@NullMarked
package dev.rille.runtime.text.internal;

import org.jspecify.annotations.NullMarked;
