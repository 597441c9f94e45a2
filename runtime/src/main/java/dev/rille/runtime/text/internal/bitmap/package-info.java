/** Fonts whose glyphs are parts of images: BMFont files, strips and grids. */
@NullMarked
package dev.rille.runtime.text.internal.bitmap;

import org.jspecify.annotations.NullMarked;
