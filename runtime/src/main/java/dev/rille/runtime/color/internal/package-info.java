/** The pool of colours. */
@NullMarked
package dev.rille.runtime.color.internal;

import org.jspecify.annotations.NullMarked;
