/** Argument checks. */
@NullMarked
package dev.rille.runtime.error.internal;

import org.jspecify.annotations.NullMarked;
