/** The pool of cameras. */
@NullMarked
package dev.rille.runtime.camera.internal;

import org.jspecify.annotations.NullMarked;
