/** Fonts and text. */
@NullMarked
package dev.rille.runtime.text;

import org.jspecify.annotations.NullMarked;
