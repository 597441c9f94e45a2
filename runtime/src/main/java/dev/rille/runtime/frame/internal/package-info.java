/** The command buffer and the frame clock. */
@NullMarked
package dev.rille.runtime.frame.internal;

import org.jspecify.annotations.NullMarked;
