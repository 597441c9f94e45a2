/** The typed commands that describe a frame, and time. */
@NullMarked
package dev.rille.runtime.frame;

import org.jspecify.annotations.NullMarked;
