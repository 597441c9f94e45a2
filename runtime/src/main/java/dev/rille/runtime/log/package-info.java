/** Logging with levels and a subsystem prefix. */
@NullMarked
package dev.rille.runtime.log;

import org.jspecify.annotations.NullMarked;
