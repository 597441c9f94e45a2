/** The pools behind handles. */
@NullMarked
package dev.rille.runtime.handle.internal;

import org.jspecify.annotations.NullMarked;
