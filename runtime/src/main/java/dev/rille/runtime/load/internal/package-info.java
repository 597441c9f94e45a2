/** The tasks behind the handles. */
@NullMarked
package dev.rille.runtime.load.internal;

import org.jspecify.annotations.NullMarked;
