/** Handles: the integers that stand for resources. */
@NullMarked
package dev.rille.runtime.handle;

import org.jspecify.annotations.NullMarked;
