/** Reads glTF and OBJ files. */
@NullMarked
package dev.rille.runtime.model.internal.format;

import org.jspecify.annotations.NullMarked;
